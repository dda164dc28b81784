import type { DriverKind } from '@atomicjs/core/internal'
import { MailError } from '../mail-error.ts'
import { describeRejections } from './smtp-failure.ts'
import type { Delivery, Transport } from './transport.ts'

export const MAIL_DRIVER_KIND: DriverKind<Transport> = {
  name: 'mail',
  file: 'mail',
  contract: 'MailTransport',
  methods: ['deliver'],
}

/** Makes the answers of an application's own driver safe for the queue to act on. */
export function checkedTransport(transport: Transport): Transport {
  return {
    async deliver(mail, recipients) {
      // The mail has gone, so a driver that forgets to answer must not fail the job, which would send it again.
      const answer = (await transport.deliver(mail, recipients)) as Partial<Delivery> | undefined
      const rejected = Array.isArray(answer?.rejected) ? answer.rejected : []
      const accepted = Array.isArray(answer?.accepted)
        ? answer.accepted
        : recipients.filter((recipient) => !rejected.some(({ address }) => address === recipient))
      if (accepted.length > 0 || rejected.length === 0) return { accepted, rejected }
      // Nobody was reached. Counted as a success, this would be queued as a new job each time, with no limit
      // on the attempts.
      const permanent = rejected.every((rejection) => rejection.permanent)
      throw new MailError(`The mail was refused for ${describeRejections(rejected)}`, { permanent, rejected })
    },
  }
}
