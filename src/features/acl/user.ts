import type { Identity } from '../../core/engine/clients/identity.ts';
import type { Profile } from './rules/profile.ts';

/** A name with its present profile. Clients hold the user, so that a change of rules reaches them at once. */
export class User implements Identity {
  readonly name: string;
  profile: Profile;
  /** Whether its requests need no check. */
  isUnrestricted = false;

  constructor(name: string, profile: Profile) {
    this.name = name;
    this.profile = profile;
    this.adopt(profile);
  }

  adopt(profile: Profile): void {
    this.profile = profile;
    this.isUnrestricted = profile.selectors.some((selector) => selector.allowsEverything);
  }

  /** Its line in ACL LIST, in an ACL file and in redis.conf. */
  describe(): string {
    return `user ${this.name} ${this.profile.describe()}`;
  }
}
