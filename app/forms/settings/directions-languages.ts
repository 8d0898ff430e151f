/** The values that `directions_language` matches exactly. */
export const DIRECTIONS_LANGUAGES: string[] = [
  'ar bg bs ca cs da de el en es et fi fr he hr hu id it ja ko',
  'lt lv nb nl pl pt-BR pt-PT ro ru sk sl sr sv th tr uk vi zh-CN zh-HK zh-TW',
].flatMap((line) => line.split(' '));
