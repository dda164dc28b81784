import type { User } from './users.ts'

/** Answers who someone is and which roles they have. Synchronous, so a forgotten `await` opens nothing. */
export class Guard {
  #user: User | null

  constructor(user: User | null = null) {
    this.#user = user
  }

  get user(): User | null {
    return this.#user
  }

  getCurrentUser(): User | null {
    return this.#user
  }

  isAuthenticated(): boolean {
    return this.#user !== null
  }

  isGuest(): boolean {
    return this.#user === null
  }

  /** Takes a role's name, or a member of a string enum. */
  hasRole(role: string): boolean {
    // A column that was not parsed is a string, in which `includes` would find parts of names.
    return Array.isArray(this.#user?.roles) && this.#user.roles.includes(role)
  }

  hasAnyRole(roles: readonly string[]): boolean {
    return roles.some((role) => this.hasRole(role))
  }

  lacksRole(role: string): boolean {
    return !this.hasRole(role)
  }

  /** The opposite of {@link hasAnyRole}. */
  lacksAllRoles(roles: readonly string[]): boolean {
    return !this.hasAnyRole(roles)
  }

  protected become(user: User | null): void {
    this.#user = user
  }
}
