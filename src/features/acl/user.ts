import type { Identity } from '../../core/engine/clients/identity.ts';
import type { UserDefinition } from './rules/user-definition.ts';

/** An ACL user. Clients refer to this object, so a new definition applies to them at once. */
export class User implements Identity {
  readonly name: string;
  definition: UserDefinition;
  /** Whether a selector allows everything, so that the user's requests need no check. */
  isUnrestricted = false;

  constructor(name: string, definition: UserDefinition) {
    this.name = name;
    this.definition = definition;
    this.redefine(definition);
  }

  redefine(definition: UserDefinition): void {
    this.definition = definition;
    this.isUnrestricted = definition.selectors.some((selector) => selector.allowsEverything);
  }

  /** The user's line in ACL LIST, in an ACL file and in redis.conf. */
  describe(): string {
    return `user ${this.name} ${this.definition.describe()}`;
  }
}
