import { Controller } from '@nestjs/common';
import { Database } from '@shijiryoku/database';
import { type CalculationResult, evaluate } from '@shijiryoku/geotech';
import { ApiError } from '../http/api-error';
import { type Call, Handles } from '../http/route';
import { openApiDocument } from './openapi';

@Controller()
export class SystemController {
  private openApi: object | undefined;

  constructor(private readonly database: Database) {}

  @Handles('getHealth')
  async health(): Promise<{ status: 'ok' }> {
    await this.database.pool.query('SELECT 1').catch(() => {
      throw new ApiError('unavailable');
    });
    return { status: 'ok' };
  }

  @Handles('getOpenApi')
  describe(): object {
    return (this.openApi ??= openApiDocument());
  }

  @Handles('calculate')
  calculate({ body }: Call<'calculate'>): CalculationResult {
    const { result, errors } = evaluate(body);
    if (errors) throw new ApiError('not-computable', { errors });
    return result;
  }
}
