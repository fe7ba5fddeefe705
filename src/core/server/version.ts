import manifest from '../../../package.json' with { type: 'json' };

/** The release whose behaviour the server has. Clients read it to know which commands they may use. */
export const REDIS_VERSION = '7.4.1';
export const KVFORGE_VERSION: string = manifest.version;
