import { beforeEach, describe, test } from 'vitest';
import { double, error, NOT_FLOAT, NULL_ARRAY, SYNTAX, since, useServer, WRONGTYPE } from '../support/harness.ts';

const { transcript } = useServer();
const BAD_UNIT = error('ERR unsupported unit provided. please use M, KM, FT, MI');
const NO_MEMBER = error('ERR could not decode requested zset member');
const PALERMO = [double('13.36138933897018433'), double('38.11555639549629859')];
const CIRCLE = 'FROMLONLAT 15 37 BYRADIUS 200 km';

beforeEach(() =>
  transcript([
    [
      'GEOADD g 13.361389 38.115556 Palermo 15.087269 37.502669 Catania 12.758489 38.788135 west 17.24151 38.788135 east',
      4,
    ],
    ['SET text v'],
  ]),
);

describe('GEOADD', () => {
  test('adds and moves as its options allow', () =>
    transcript([
      ['ZSCORE g Palermo', double(3479099956230698)],
      ['GEOADD g NX CH 1 1 Palermo 1 1 new', 1],
      ['GEOADD g XX 2 2 new 2 2 absent', 0],
      ['GEOADD g ch xx 3 3 new', 1],
      ['GEOADD missing XX 3 3 new', 0],
      ['EXISTS missing', 0],
      ['ZCARD g', 5],
    ]));

  test('checks every position before the key, and adds none if one is bad', () =>
    transcript([
      ['GEOADD g NX XX 1 1 a', SYNTAX],
      ['GEOADD g CH CH CH', SYNTAX],
      ['GEOADD g x 1 a 2', SYNTAX],
      ['GEOADD g 1 1 a 181 x b', NOT_FLOAT],
      ['GEOADD text 1 85.06 a x 1 b', error('ERR invalid longitude,latitude pair 1.000000,85.060000')],
      ['GEOADD text 1 1 a', WRONGTYPE],
      ['ZCARD g', 4],
    ]));
});

test('GEOPOS, GEOHASH and GEODIST', () =>
  transcript([
    ['GEOPOS g Palermo nobody', [PALERMO, NULL_ARRAY]],
    ['GEOPOS missing a', [NULL_ARRAY]],
    ['GEOHASH g Palermo Catania nobody', ['sqc8b49rny0', 'sqdtr74hyu0', null]],
    ['GEOHASH g', []],
    ['GEODIST g Palermo Catania', '166274.1516'],
    ['GEODIST g Palermo Catania KM', '166.2742'],
    ['GEODIST g Palermo Catania mi', '103.3182'],
    ['GEODIST g Palermo Catania ft', '545518.8700'],
    ['GEODIST g Palermo Palermo', '0.0000'],
    ['GEODIST g Palermo nobody', null],
    ['GEODIST text a b yd', BAD_UNIT],
    ['GEODIST text a b yd m', SYNTAX],
    ['GEODIST text a b', WRONGTYPE],
  ]));

test('the corner of the map and scores that are no positions', () =>
  transcript([
    ['GEOADD g 180 85.05112878 corner'],
    ['GEOPOS g corner', [[double('180'), double('85.0511287799999991')]]],
    ['ZADD g 0.5 fraction inf endless'],
    ['GEODIST g fraction endless', '0.0000'],
  ]));

describe('searching', () => {
  test('a circle or a box, in order or not', () =>
    transcript([
      [`GEOSEARCH g ${CIRCLE}`, ['Palermo', 'Catania']],
      [`GEOSEARCH g DESC ${CIRCLE} ASC`, ['Catania', 'Palermo']],
      [`GEOSEARCH g ${CIRCLE} COUNT 1`, ['Catania']],
      [`GEOSEARCH g ANY ${CIRCLE} COUNT 1`, ['Palermo']],
      [
        `GEOSEARCH g ${CIRCLE} WITHCOORD WITHHASH WITHDIST DESC COUNT 1`,
        [['Palermo', '190.4424', 3479099956230698, PALERMO]],
      ],
      ['GEOSEARCH g BYBOX 400 400 km FROMLONLAT 15 37 ASC', ['Catania', 'Palermo', 'east', 'west']],
      ['GEOSEARCH g FROMMEMBER Palermo BYRADIUS 0 m', ['Palermo']],
      ['GEORADIUS g 15 37 200 km WITHDIST COUNT 1', [['Catania', '56.4413']]],
      ['GEORADIUS_RO g 0 0 inf m COUNT 1 DESC', ['east']],
      ['GEORADIUSBYMEMBER g Palermo 100 km ASC', ['Palermo', 'west']],
      ['GEORADIUSBYMEMBER_RO g Palermo 100 km DESC', ['west', 'Palermo']],
      ['GEOADD far 179.99 0 before -179.99 0 after'],
      ['GEOSEARCH far FROMMEMBER before BYRADIUS 3 km', ['before', 'after']],
    ]));

  test('stores scores or distances, and deletes on no result', () =>
    transcript([
      [`GEOSEARCHSTORE text g ${CIRCLE}`, 2],
      ['GEOPOS text Palermo', [PALERMO]],
      ['OBJECT ENCODING text', 'listpack'],
      ['GEORADIUS g 15 37 200 km STOREDIST other STORE d', 2],
      ['ZSCORE d Palermo', double(3479099956230698)],
      ['GEORADIUS g 0 0 1 m STORE d', 0],
      ['GEORADIUSBYMEMBER missing a 1 m STORE text', 0],
      ['EXISTS d text other', 0],
      [`GEOSEARCHSTORE g g ${CIRCLE} COUNT 1`, 1],
      ['ZRANGE g 0 -1', ['Catania']],
    ]));

  since('7.2')('stores distances with all their digits', () =>
    transcript([
      [`GEOSEARCHSTORE d g ${CIRCLE} STOREDIST`, 2],
      ['ZSCORE d Catania', double('56.4412578701582')],
      ['ZSCORE d Palermo', double('190.44242984775784')],
    ]),
  );

  test('a missing key excuses the member and its radius, but not the options', () =>
    transcript([
      ['GEOSEARCH missing FROMMEMBER a BYRADIUS 1 m', []],
      ['GEOSEARCH missing FROMMEMBER a BYRADIUS 1 yd', BAD_UNIT],
      ['GEORADIUSBYMEMBER missing a x yd', []],
      ['GEORADIUSBYMEMBER missing a x yd WHAT', SYNTAX],
    ]));

  test('reports the type, then faults from left to right', () =>
    transcript([
      ['GEORADIUS text x x x x', WRONGTYPE],
      ['GEORADIUS g 200 0 x yd', error('ERR invalid longitude,latitude pair 200.000000,0.000000')],
      ['GEORADIUS g 0 0 x yd', error('ERR need numeric radius')],
      ['GEORADIUS g 0 0 -1 yd', error('ERR radius cannot be negative')],
      ['GEORADIUS g 0 0 1 m COUNT 0', error('ERR COUNT must be > 0')],
      ['GEORADIUS g 0 0 1 m ANY', error('ERR the ANY argument requires COUNT argument')],
      ['GEORADIUS g 0 0 1 m ANY STORE d WITHHASH', error(/^ERR STORE option in GEORADIUS is not compatible/)],
      ['GEORADIUS_RO g 0 0 1 m STORE d', SYNTAX],
      ['GEORADIUSBYMEMBER g nobody x yd', NO_MEMBER],
      ['GEOSEARCH g FROMMEMBER nobody BYRADIUS x m', NO_MEMBER],
      ['GEOSEARCH g BYBOX -1 x m FROMMEMBER nobody', error('ERR need numeric height')],
      ['GEOSEARCH g BYBOX -1 1 yd FROMMEMBER nobody', error('ERR height or width cannot be negative')],
      [`GEOSEARCH g ${CIRCLE} FROMMEMBER Palermo`, SYNTAX],
      [`GEOSEARCH g ${CIRCLE} STOREDIST`, SYNTAX],
      [
        'geoSearch g FROMLONLAT 0 0 COUNT 1',
        error('ERR exactly one of BYRADIUS and BYBOX can be specified for geoSearch'),
      ],
      [`GEOSEARCHSTORE d g ${CIRCLE} WITHDIST`, error(/^ERR GEOSEARCHSTORE is not compatible/)],
    ]));
});

test('GEOSEARCHSTORE refuses a WITH option before it misses an area', () =>
  transcript([
    [
      'GEOSEARCHSTORE to from WITHHASH COUNT 1 FROMLONLAT 0 0',
      error('ERR GEOSEARCHSTORE is not compatible with WITHDIST, WITHHASH and WITHCOORD options'),
    ],
  ]));
