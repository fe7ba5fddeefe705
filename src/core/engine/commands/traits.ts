/** Policy that a spec declares, so that no code has to test a command's name. schemas/traits.schema.json explains each. */
export interface Traits {
  readonly transaction?: 'begin' | 'execute' | 'discard' | 'bypass';
  readonly whileSubscribed?: true;
  readonly enabledBy?: 'enable-debug-command' | 'enable-module-command';
  readonly keepsMode?: 'asking' | 'caching';
  readonly alwaysTouches?: true;
  readonly script?: 'source' | 'digest' | 'function';
  readonly callableByModules?: true;
  readonly channels?: 'first' | 'all' | 'patterns';
  readonly cluster?: 'required' | 'moves-keys' | 'shard-channels';
  readonly refusedInCluster?: string;
  readonly healthCheck?: true;
  readonly selectsDatabase?: true;
  readonly replayedWithoutLimit?: true;
}
