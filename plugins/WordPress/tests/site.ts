import { standIn, type Answer, type Call } from '../../../tests/support/stand-in.ts'

export const PASSWORD = 'abcd EFGH 1234 ijkl MNOP 6789'

const refuse = (status: number, code: string, message: string, data = {}): Answer => [
  status,
  { code, message, data: { status, ...data } },
]

export const post = (id: number, fields = {}) => ({
  id,
  slug: `post-${id}`,
  status: 'publish',
  title: { rendered: `Post ${id}` },
  content: { rendered: '<p>Text</p>' },
  ...fields,
})

/** WordPress's REST API, with this many published posts. */
export async function startSite(posts = 0) {
  const data: Record<string, any[]> = {
    posts: Array.from({ length: posts }, (_, index) => post(posts - index)),
    categories: [{ id: 1, slug: 'news', name: 'News' }],
    tags: [],
    media: [],
  }
  let lastId = 10_000

  function list(name: string, { query }: Call, signedIn: boolean): Answer {
    const [page, size, status] = [
      Number(query.page ?? 1),
      Number(query.per_page ?? 10),
      query.status ?? 'publish',
    ]
    if (!(size >= 1 && size <= 100 && page >= 1) || (status !== 'publish' && !signedIn))
      return refuse(400, 'rest_invalid_param', 'Invalid parameter(s).')
    const all = data[name].filter(
      (entry) =>
        (name !== 'posts' || entry.status === status) &&
        (!query.slug || query.slug.split(',').includes(entry.slug)),
    )
    const pages = Math.ceil(all.length / size)
    if (page > pages && all.length > 0 && ['posts', 'media'].includes(name))
      return refuse(400, 'rest_post_invalid_page_number', 'There are not that many pages.')
    return [
      200,
      all.slice((page - 1) * size, page * size),
      { 'X-WP-Total': all.length, 'X-WP-TotalPages': pages },
    ]
  }

  async function create(name: string, { json, body, headers }: Call): Promise<Answer> {
    const twin = json?.name && data[name].find((term) => term.name === json.name)
    if (twin) return refuse(400, 'term_exists', 'That term exists.', { term_id: twin.id })
    const entry = { id: ++lastId, status: 'draft', ...json }
    if (name === 'media') {
      const form = await new Response(body, {
        headers: { 'content-type': headers['content-type']! },
      }).formData()
      const file = form.get('file') as File
      const hex = Buffer.from(await file.arrayBuffer()).toString('hex')
      Object.assign(entry, {
        source_url: `/uploads/${file.name}`,
        mime_type: file.type,
        alt_text: form.get('alt_text'),
        hex,
      })
    }
    data[name].unshift(entry)
    return [201, entry]
  }

  const site = await standIn((call) => {
    const { method, url, query, headers } = call
    const plain = url.pathname === '/blog/' && query.rest_route
    const route = plain || (state.pretty && /^\/blog\/wp-json(.*)/.exec(url.pathname)?.[1])
    if (!route) return [404, '<html>Not found</html>']
    const [, name, id] = /^\/wp\/v2\/(\w+)(?:\/(\d+))?$/.exec(route) ?? []
    if (!data[name]) return refuse(404, 'rest_no_route', 'No such route.')

    const given = Buffer.from(headers.authorization?.slice(6) ?? '', 'base64').toString()
    const signedIn = given.replaceAll(' ', '') === `ann:${PASSWORD.replaceAll(' ', '')}`
    if (given && !signedIn) return refuse(401, 'incorrect_password', `Wrong password in ${given}.`)
    if (method !== 'GET' && !signedIn) return refuse(401, 'rest_cannot_create', 'Not allowed.')
    if (!id) return method === 'GET' ? list(name, call, signedIn) : create(name, call)

    const entry = data[name].find((each) => each.id === Number(id))
    const isTerm = name === 'categories' || name === 'tags'
    if (!entry) return refuse(404, isTerm ? 'rest_term_invalid' : 'rest_post_invalid_id', 'Invalid ID.')
    if (method !== 'DELETE') return [200, Object.assign(entry, call.json)]
    if (query.force === 'true')
      return [200, { deleted: true, previous: data[name].splice(data[name].indexOf(entry), 1)[0] }]
    if (name !== 'posts') return refuse(501, 'rest_trash_not_supported', "Set 'force=true' to delete.")
    return [200, Object.assign(entry, { status: 'trash' })]
  })
  const state = { pretty: true }
  const env = {
    WORDPRESS_URL: `${site.url}/blog/`,
    WORDPRESS_USERNAME: 'ann',
    WORDPRESS_APP_PASSWORD: PASSWORD,
  }
  return { ...site, data, state, env }
}
