import type { IncomingMessage } from 'node:http'
import { cookieValues } from '@atomicjs/core/internal'

const read = (cookie: string | undefined, name = 'id') =>
  cookieValues({ headers: { cookie } } as IncomingMessage, name)

test.each([
  [undefined, []],
  ['id=1', ['1']],
  ['a=b;id=1 ; c=d', ['1']],
  ['xid=1; id2=2; note=id=3', []],
  ['id=old; _ga=GA1.1; id=new; id=old', ['old', 'new']],
  ['prefs={"a":"b c"}; flag; =x; broken=%E0%A4%A; id=a%20b', ['a b']],
  ['id=1; id=2; id=3; id=4; id=5; id=6', ['2', '3', '4', '5', '6']],
])('the header %j gives %j', (header, values) => {
  expect(read(header)).toEqual(values)
})

test('a name that every object has is no cookie', () => {
  expect(read('a=constructor', 'constructor')).toEqual([])
})
