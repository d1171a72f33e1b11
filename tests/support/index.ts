export * from './api-client';
export * from './browser';
export * from './cli-process';
export * from './pdf-text';
export * from './people';
export * from './product';
export * from './wait-for';
