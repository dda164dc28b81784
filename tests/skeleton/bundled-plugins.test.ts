import { TestApp } from '@atomicjs/testing'
import createApp from '../../apps/skeleton/bootstrap.ts'
import { AiConnector } from '../../plugins/AiConnector/AiConnector.ts'
import { Monopay } from '../../plugins/Monopay/Monopay.ts'
import { RssReader } from '../../plugins/RssReader/RssReader.ts'
import { Telegram } from '../../plugins/Telegram/Telegram.ts'
import { WooCommerce } from '../../plugins/WooCommerce/WooCommerce.ts'
import { WordPress } from '../../plugins/WordPress/WordPress.ts'
import { runCommand } from '../support/stand-in.ts'

test('i18n/check still passes with every bundled plugin turned on', async () => {
  const plugins = [AiConnector, Monopay, RssReader, Telegram, WooCommerce, WordPress]
  const site = await TestApp.start(createApp, { plugins })
  try {
    expect(await runCommand(site.app, 'i18n/check')).toEqual(['Nothing is missing in en, uk.'])
  } finally {
    await site.stop()
  }
})
