export * from './lifecycle';
export * from './logger';
export * from './secrets';
export * from './settings';
export * from './startup-error';
