export { TestClient, type TestRequest, type TestResponse } from './test-client.ts'
export { TestApp, type NewUser } from './test-app.ts'
