// @flow
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';

const client = new QueryClient({ defaultOptions: { queries: { retry: 2 } } });
const container = document.getElementById('root');
if (container) {
  createRoot(container).render(
    <QueryClientProvider client={client}>
      <App />
    </QueryClientProvider>,
  );
}
