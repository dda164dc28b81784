import type { FilesConfig } from '@atomicjs/files'

export default {
  uploads: {
    // UPLOAD_PATH, under the storage folder. Several machines need one volume that all of them mount.
    folder: 'uploads',

    // UPLOAD_MAX_SIZE, in bytes for each file. A route can set its own.
    maxSize: 10 * 1024 * 1024,
  },
} satisfies FilesConfig
