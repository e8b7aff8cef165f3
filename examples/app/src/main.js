// @flow
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createApi } from './api';
import ReadingList from './ReadingList';
import { createStore } from './store';

const container = document.getElementById('root');
if (!container) throw new Error('The page has no #root.');

createRoot(container).render(
  <Provider store={createStore(createApi(location.origin))}>
    <ReadingList />
  </Provider>,
);
