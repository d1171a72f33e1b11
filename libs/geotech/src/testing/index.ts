export * from './inputs';
export * from './worked-examples';
