import { Controller } from '@atomicjs/core'

export class DashboardController extends Controller {
  index(): void {
    this.render('layout/dashboard')
  }
}
