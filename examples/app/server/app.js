// @flow
const crypto = require('node:crypto');
const path = require('node:path');
const express = require('express');

/*::
import type { $Application } from 'express';
import type { Book } from '../src/books';
*/

function createApp() /*: $Application<> */ {
  const books /*: Map<string, Book> */ = new Map();
  const app = express();
  app.use(express.static(path.join(__dirname, '..', 'public')));
  app.use(express.json({ limit: '10kb' }));

  app.get('/api/books', (request, response) => response.json([...books.values()]));

  app.post('/api/books', (request, response) => {
    const title /*: unknown */ = request.body?.title;
    if (typeof title !== 'string' || title.trim() === '') {
      return response.status(400).json({ error: 'A book needs a title.' });
    }
    const book = { id: crypto.randomUUID(), title: title.trim(), read: false };
    books.set(book.id, book);
    return response.status(201).json(book);
  });

  app.post('/api/books/:id/toggle', (request, response) => {
    const book = books.get(request.params.id);
    if (!book) return response.status(404).json({ error: 'There is no such book.' });
    const toggled = { ...book, read: !book.read };
    books.set(book.id, toggled);
    return response.json(toggled);
  });

  return app;
}

if (require.main === module) createApp().listen(process.env.PORT ?? 3000);

module.exports = { createApp };
