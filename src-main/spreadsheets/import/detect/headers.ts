import { nameKey } from '../../../domain/names/names'
import type { Cell } from '../../grid/cells'

// Patterns for a whole header, in lower case, with е for ё and spaces for punctuation.
const PERSON =
  '(candidate|employee|person|staff|staff member|applicant|worker|student|graduate|trainee|associate|team member|member)'
const OF_PERSON = '(кандидата|сотрудника|работника|соискателя|студента|выпускника)'
const TRAITS = '(traits|skills|qualities|competenc(i?es)|abilities|attributes)'
const TRAIT = '(trait|skill|quality|competenc[ey]|ability|attribute|criterion|requirement)'
const RU_TRAITS = '(черты|качества|навыки|компетенции|умения)( характера)?'

const WORDINGS = {
  person: `${PERSON}s?( s)?( full)?( names?)?|(your )?full ?name|your name|ваше (имя|фио)|ваши фио|people|name of ${PERSON}|(first )?name (and )?(surname|last name)|(фио|ф и о|имя|фамилия (и )?имя( отчество)?|фамилия и о) ${OF_PERSON}|фио|ф и о|полное имя|имя (и )?фамилия|фамилия (и )?имя( отчество)?|фамилия и о|кандидаты?|сотрудники?|работники?|соискатель|претендент|студент|выпускник`,
  name: 'names?|имя|название|наименование',
  firstName: '(first|given|fore) ?names?|first|vorname',
  middleName: 'middle ?name|patronymic|отчество',
  lastName: '(last|family|sur) ?name|last|фамилия|nachname',
  id: `(${PERSON} |emp |personnel |payroll |badge |user )?id|(${PERSON}|emp|personnel|payroll|badge|id) (no|number|num|code|#)|ид|(id|код|номер) ${OF_PERSON}|идентификатор|personalnummer|таб(ельный)? (номер|no)`,
  code: 'code|код',
  login: 'login|user ?name|user|логин',
  notes: 'notes?|comments?|remarks?|примечани[ея]|заметки|комментари[ий]',
  available: 'available|availability|is available|доступен|доступна|доступность',
  pinnedTo: 'pinned to|закреплен за',
  ruledOutFor: 'ruled out for|исключен для',
  position:
    '(position|vacancy|post|opening|job|role|occupation)s?( name| title)?|vacancies|должност[ьи]|ваканси[яи]|позиция|роль|профессия|(название|наименование) (должности|вакансии)',
  team: 'title|teams?( name)?|project|команда|проект',
  seats:
    '((number|no|num) of )?(seats?|openings|places|slots)|(number|no) of (positions|vacancies|posts)|head ?count|capacity|quantity|qty|мест[а]?|(число|количество|кол во)( мест| ставок| вакансий| штатных единиц)?|ставки|ставок|требуется( чел(овек)?)?|потребность|штатны[ех] единицы?',
  department: 'department|dept|division|unit|отдел|(структурное )?подразделение|департамент',
  minimumFit: 'min(imum)? fit|мин(имальное|имум)? соответстви[ея]',
  mustFill: 'must fill|must be filled|обязательно заполнить|заполнить обязательно',
  list: `((positive|required|key|core|desired|desirable|preferred|nice to have) )?${TRAITS}( required| needed)?|requirements|strengths|positives?|pros|((положительные|требуемые|необходимые|ключевые|желательные) )?${RU_TRAITS}|(желательные )?требования( к кандидату)?|сильные стороны|достоинства|плюсы|положительные`,
  negativeList: `negative ${TRAITS}|negative trait|weaknesses|negatives?|cons|(отрицательные|негативные) ${RU_TRAITS}|слабые стороны|недостатки|минусы|отрицательные`,
  trait: `(required )?${TRAIT}( name)?|черта|качество|навык|компетенция|умение|критерий|требование`,
  level: `((required|min|minimum|skill|proficiency) )?level|proficiency|rating|required proficiency|((требуемый|минимальный) )?уровень( владения)?|оценка`,
  score: 'score|value|grade|mark|балл|баллы|значение',
  weight: 'weight(ing)?s?|importance|вес|важность|значимость|весовой коэффициент',
  mustHave: `(must ?haves?|mandatory|essential)( ${TRAITS}| requirements| criteria)?|required|обязательно[е]?|обязательные( ${RU_TRAITS}| требования)?`,
  kind: 'kind|type|polarity|вид|тип',
  penalty: 'penalty|штраф',
  penalties: '(own )?penalties|(свои )?штрафы',
  ruleOuts: 'rule ?outs?|rules out|ruled out by|исключающие черты|исключает',
  aliases: 'alias(es)?|synonyms?|other names|also known as|синонимы?|другие названия|псевдонимы',
  fit: 'fit|соответствие',
  rowNumber: '#|no|nr|n|s no?|sr no|sl no|row|number|index|no п п|п п|номер',
  total:
    '(grand |sub ?)?totals?( score| points)?|sum|average( score| level)?|avg|mean|overall( score)?|count|rank(ing)?|(team|overall) (average|total|rating)|рейтинг|ранг|итоговый балл|(средняя|итоговая) оценка|итого?|всего|сумма( баллов)?|среднее|средний балл|общий балл',
  /** In a call centre these are skills, so their cells decide. */
  contact: 'e ?mail( address)?|mail|(tele)?phone( number)?|mobile|tel|linkedin|cv|почта|эл(ектронная)? почта|телефон',
  other:
    'age|gender|sex|dob|(start|hire|birth|end) date|date( of birth| hired)?|timestamp|year|graduation year|cohort|shift|site|location|office|city|country|address|floor|(line )?manager|supervisor|salary|pay|band|fte|group|status|university|current (role|position)|возраст|пол|дата( рождения| приема)?|год( рождения| выпуска)?|смена|город|адрес|офис|филиал|руководитель|оклад|зарплата|грейд|группа|статус|вуз',
  /** Facts from a personnel file that are small numbers or yes and no, and so look like levels. */
  record:
    '(years|length) (of|in|at|with) (service|experience|role|post|company)|tenure|(number of )?children|notice( period)?|active|remote|(full|part) time|recommend(ed)?|shortlisted|hired|(общий )?стаж( работы)?|разряд|ставка|(кол во|количество) детей|дети|рекомендован',
  legend: 'key|legend|meaning|symbol|description|легенда|обозначени[ея]|условные обозначения|описание',
}

export type HeaderKind = keyof typeof WORDINGS

const PATTERNS = Object.entries(WORDINGS).map(
  ([concept, pattern]) => [concept as HeaderKind, new RegExp(`^(?:${pattern})$`)] as const,
)

const normalised = (header: string): string =>
  nameKey(header.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))
    .replace(/\([^()]*\)/g, ' ')
    // The signs of C++ and C# stay, as does the one that makes a formula.
    .replace(/[^\p{L}\p{N}#+=]+/gu, ' ')
    .trim()

/** `Notice (weeks)`, `Стаж, лет`: a length of time is no level. */
const DURATION = /[(,] ?(years|yrs|months|weeks|days|hours|лет|мес\.?|месяцев|недель|дней|часов)\)?$/i

/** What a header usually means, in English or Russian. */
export function headerKindOf(header: Cell): HeaderKind | undefined {
  if (typeof header !== 'string' || header === '' || header.length > 80) return undefined
  const plain = normalised(header)
  return PATTERNS.find(([, pattern]) => pattern.test(plain))?.[0] ?? (DURATION.test(header) ? 'record' : undefined)
}

/** The meaning of a header that is numbered (`Skill 2`), prefixed (`ID-name`) or double (`Name / Skill`). */
export function looseHeaderKindOf(header: string): HeaderKind | undefined {
  if (header.length > 80) return undefined
  return (
    headerKindOf(header.replace(/\s*\d+$/, '')) ??
    headerKindOf(header.split(/[/\\]/)[0]!) ??
    headerKindOf(header.split(/[-_.:]/).at(-1)!)
  )
}

export const NAMES_PEOPLE: readonly (HeaderKind | undefined)[] = ['person', 'name', 'firstName', 'lastName', 'login']

const SCALE_HINT = /\s?[([]\s?[01]\s?(?:[-–—]|to|до)\s?(\d{1,3})\s?[)\]]$/

/** A grid's header without a questionnaire's wording (`Rate yourself [Excel]`) or a scale (`Excel (1-5)`). */
export function traitNameIn(header: string): string {
  const name = header.replace(SCALE_HINT, '')
  return (/^(?:\S+ ){2,30}\[([^[\]]+)\]$/.exec(name)?.[1] ?? name).trim() || header
}

export const scaleHintIn = (header: string): number | undefined => Number(SCALE_HINT.exec(header)?.[1]) || undefined

const SCALE_IN_WORDS =
  /(?:scale|rat(?:e|ed|ings?)|levels?|scores?|шкал\p{L}*|оцен\p{L}*|уров\p{L}*)\D{1,40}[01] ?(?:[-–—]|to|до) ?(\d{1,3})(?![\d./-]\d)|(\d{1,3})[- ](?:point scale|балльн)/iu

/** The top of the scale that a title or a note speaks of, as in `Rate each skill from 1 to 4`. */
export function scaleSpokenOf(text: string): number | undefined {
  const [, top, points] = SCALE_IN_WORDS.exec(text.slice(0, 300)) ?? []
  return Number(top ?? points) || undefined
}

/** What the name of a sheet or file suggests that it holds. */
export function kindNamed(name: string): 'positions' | 'candidates' | undefined {
  const key = nameKey(name.split(/[/\\]/).at(-1)!)
  if (/candidate|people|staff\b|employee|graduate|member|кандидат|сотрудник/.test(key)) return 'candidates'
  return /position|vacanc|\b(roles|jobs|teams)\b|requirement|должност|ваканси|требовани|команды/.test(key)
    ? 'positions'
    : undefined
}
