declare module 'react-router-dom' {
  declare export * from 'react-router';
  declare export { HydratedRouter } from 'react-router/dom';
}
