import type { ApiErrorBody, ErrorCode } from '@shijiryoku/contracts';
import type { Bilingual } from '@shijiryoku/geotech';

const UNREACHABLE: Bilingual = {
  ja: 'サーバーに接続できません。ネットワークを確認して、もう一度お試しください。',
  en: 'The server cannot be reached. Check the connection and try again.',
};

/** A failed request. It is a message in both languages, so `translate` takes it. */
export class ApiError extends Error {
  readonly code: ErrorCode;
  readonly messageJa: string;

  /** The status is 0 where no answer came. */
  constructor(
    readonly status: number,
    readonly body: ApiErrorBody,
  ) {
    super(body.message);
    this.code = body.code;
    this.messageJa = body.messageJa;
  }

  /** Whether the same request may well succeed later. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }

  static unreachable(): ApiError {
    return new ApiError(0, { code: 'unavailable', message: UNREACHABLE.en, messageJa: UNREACHABLE.ja });
  }

  /** A proxy in front of the server answers with pages of its own. */
  static async read(response: Response): Promise<ApiError> {
    const body = (await response.json().catch(() => null)) as Partial<ApiErrorBody> | null;
    return new ApiError(response.status, {
      code: 'unavailable',
      message: `The server answered with status ${response.status}.`,
      messageJa: `サーバーがステータス ${response.status} を返しました。`,
      ...(body?.messageJa ? body : {}),
    });
  }

  static from(error: unknown): ApiError {
    if (error instanceof ApiError) return error;
    console.error(error);
    return new ApiError(500, {
      code: 'internal',
      message: `Something went wrong: ${String(error)}`,
      messageJa: `予期しないエラーが発生しました: ${String(error)}`,
    });
  }
}
