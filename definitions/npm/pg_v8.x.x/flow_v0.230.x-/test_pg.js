import pg, { Client, DatabaseError, Pool, types, type PoolClient } from 'pg';

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 10, ssl: { rejectUnauthorized: false } });
pool.on('error', (error, client) => client.release(error)).on('error', console.error);
types.setTypeParser(types.builtins.INT8, (text) => parseInt(text, 10));

async function transfer() {
  const client: PoolClient = await pool.connect();
  try {
    const { rows, rowCount } = await client.query('SELECT * FROM accounts WHERE id = $1', [1]);
    rows[0].balance;
    // $FlowExpectedError[incompatible-type]
    rowCount as number;
    const typed = await pool.query<{ id: number }>({ name: 'ids', text: 'SELECT id FROM accounts' });
    typed.rows[0].id as number;
    // $FlowExpectedError[prop-missing]
    typed.rows[0].name;
    rows as Array<{ id: number }>;
    (await pool.query({ text: 'SELECT 1', rowMode: 'array' })).rows[0][0];
  } catch (error) {
    if (error instanceof DatabaseError) error.code as string | void;
  } finally {
    client.release();
  }
}

const single = new pg.Client('postgres://localhost/shop');
single.on('notification', (message) => message.channel as string);
single.query('SELECT $1', ['a'], (error, result) => result.fields[0].name as string);
single.query(new pg.Query('SELECT 1')).on('row', (row) => {});
new (require('pg').Pool)().connect((error, client, release) => release());
// $FlowExpectedError[incompatible-type]
pool.query(1);
// $FlowExpectedError[incompatible-type]
pool.query('SELECT $1', 1);
// $FlowExpectedError[prop-missing]
pool.query('SELECT 1').rows;
// $FlowExpectedError[prop-missing]
single.release();
// $FlowExpectedError[incompatible-type]
new Pool({ max: '10' });
// $FlowExpectedError[incompatible-type]
new Client({ username: 'a' });

import { Client as PlainClient, type Connection } from 'pg';
new PlainClient().query({ submit: (connection: Connection) => connection.query('select 1') });
// $FlowExpectedError[incompatible-type]
(connection: Connection) => connection.parse('select 1');
