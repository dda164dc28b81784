export { TestClient, type TestRequest, type TestResponse } from './test-client.ts'
