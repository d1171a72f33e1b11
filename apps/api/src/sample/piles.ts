import type { PileMethod } from '@shijiryoku/geotech';
import { normalLoad, type SampleGroup, type SampleStation, type Translate } from './sample-group';

/** The loads are ours, so that there is a verdict to show. */
function pile(t: Translate, name: string, method: PileMethod, vertical: number): SampleStation {
  return {
    name,
    structureType: t('杭基礎', 'Pile'),
    input: {
      kind: 'pile',
      method,
      pile: { diameter: 0.4, length: 12 },
      loadCases: normalLoad(t, { vertical }),
    },
  };
}

export function terzaghiPile(t: Translate): SampleGroup {
  return {
    name: t('周面摩擦力が既知の地盤', 'Ground with known skin friction'),
    input: {
      waterDepth: null,
      layers: [
        {
          name: t('粘土', 'Clay'),
          soil: 'clay',
          thickness: 5,
          unitWeight: 14.8,
          frictionAngle: 20,
          skinFriction: 34,
        },
        {
          name: t('砂', 'Sand'),
          soil: 'sand',
          thickness: 6,
          unitWeight: 13.5,
          frictionAngle: 25,
          skinFriction: 42,
        },
        {
          name: t('砂質粘土', 'Sandy clay'),
          soil: 'clay',
          thickness: 5,
          unitWeight: 12.8,
          frictionAngle: 20,
          cohesion: 10,
          skinFriction: 32,
        },
      ],
    },
    stations: [pile(t, t('杭(テルツァギ)', 'Pile (Terzaghi)'), 'terzaghi', 200)],
  };
}

export function meyerhofPile(t: Translate): SampleGroup {
  return {
    name: t('N値が既知の地盤', 'Ground with known N values'),
    input: {
      waterDepth: null,
      layers: [
        { name: t('粘土', 'Clay'), soil: 'clay', thickness: 5, nValue: 2 },
        { name: t('砂', 'Sand'), soil: 'sand', thickness: 6, nValue: 30 },
        { name: t('礫', 'Gravel'), soil: 'gravel', thickness: 5, nValue: 50 },
      ],
    },
    stations: [pile(t, t('杭(マイヤホフ)', 'Pile (Meyerhof)'), 'meyerhof', 600)],
  };
}
