import * as React from 'react';
import { HydratedRouter, Link, RouterProvider, createBrowserRouter } from 'react-router-dom';
import type { RouteObject } from 'react-router-dom';

const routes: Array<RouteObject> = [{ path: '/', element: <Link to="/a" /> }];
<RouterProvider router={createBrowserRouter(routes)} />;
<HydratedRouter />;
// $FlowExpectedError[incompatible-type]
<Link to={1} />;
// $FlowExpectedError[incompatible-type]
({ paht: '/' }) as RouteObject;
