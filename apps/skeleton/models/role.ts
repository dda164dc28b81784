/** What an account can be granted: `atomic user/role <email> <role>`. Guard routes with `role:admin`. */
export enum Role {
  Admin = 'admin',
  Editor = 'editor',
}
