// For code that needs the types or the error, and should not load the parser with them.
export * from './core/model.ts'
