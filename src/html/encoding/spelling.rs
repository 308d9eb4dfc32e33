//! How surprising a text would be in each language that has a legacy encoding, in bits.

use Spelling::{Accents, Alphabet, Characters};

/// The cost of any ASCII character. It matters where an encoding takes one for half of a pair.
pub(super) const ASCII: f32 = 4.0;
const PUNCTUATION: f32 = 6.0;
const SYMBOL: f32 = 10.0;
const FOREIGN: f32 = 16.0;
const UNDEFINED: f32 = 24.0;
const CAPITAL: f32 = 2.0;
const FURTHER_CAPITAL: f32 = 0.3;
/// A capital after a small letter, or two scripts in one word.
const MISPLACED: f32 = 9.0;
/// An accented letter among plain ones, and again after another.
const ACCENT: f32 = 3.0;
/// A word in another alphabet than ASCII's. Without it, Italian "è" is as good as Russian "и".
const WORD_START: f32 = 2.0;
/// The rarest letter of an alphabet costs this much more than the commonest.
const SPREAD: f32 = 5.0;
/// In scripts with thousands of characters: one of the commonest, and any other.
const COMMON_CHARACTER: f32 = 7.0;
const OTHER_CHARACTER: f32 = 13.0;

/// Signs that no letter follows.
const AFTER_WORDS: &str = "™©®§±²³¹¼½¾£¥¢";

/// The first and the last of a range of characters.
type Span = [char; 2];
const KANA: Span = ['ぁ', 'ー'];
const HAN: Span = ['\u{4e00}', '\u{9fff}'];
const HANGUL: Span = ['가', '힣'];

/// The characters of a language that are not ASCII.
#[derive(Clone, Copy)]
pub(super) enum Spelling {
    /// Letters that stand among those of ASCII, the commonest first.
    Accents(&'static str),
    /// An alphabet of its own, the commonest letter first.
    Alphabet(&'static str),
    /// A script with thousands of characters.
    Characters { commonest: &'static str, syllabary: Option<Span>, rest: Span },
}

pub(super) const WESTERN: &[Spelling] = &[
    Accents("éèàêçôîûùâïëœü"),
    Accents("óíáéñúüºª"),
    Accents("ãçéáíóêõúàâôºª"),
    Accents("èàùòéì"),
    Accents("óàéíèçòúïü"),
    Accents("äüößéå"),
    Accents("åøæäöé"),
    Accents("ðáíþæóöúýé"),
    // The names and borrowed words in English and Dutch.
    Accents("éëèáïöüíóñäçãâêôàúøåîßûìòùæõšž"),
];
pub(super) const CENTRAL_EUROPEAN: &[Spelling] = &[
    Accents("łężąśóćńź"),
    Accents("íáěéřžýčšůúňťďó"),
    Accents("áíčýžšéúťľňôäóď"),
    Accents("éáöóőíüúű"),
    Accents("čšžćđ"),
    Accents("ăîţşâ"),
];
pub(super) const BALTIC: &[Spelling] = &[Accents("ėšųžąįčūę"), Accents("āēīšūņļžķģč")];
pub(super) const TURKISH: Spelling = Accents("ıüşçğöİâî");
pub(super) const CYRILLIC: &[Spelling] = &[
    Alphabet("оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ"),
    Alphabet("оаниівтерскулдмпязьбгчйхцжюїшєщфґ"),
    Alphabet("аоеинтрсвклдпмузјгъябчцшжйњхфщљћђюџ"),
];
pub(super) const GREEK: Spelling = Alphabet("αοετινσρπκμυηςλίόάέγδήχωθύφώβξζψϊϋΐ");
pub(super) const HEBREW: Spelling = Alphabet("יוהלמרתאבשנעדקםחפכסגטצןזךףץ");
pub(super) const ARABIC: Spelling = Alphabet("اليمونرتبةعدسفهكقأحجشطصخىإزضذثغءئکگپظچآؤژ");
pub(super) const THAI: Spelling = Alphabet("านรอก่เงมั้ยวีดลทิตสะปบคหแพขจใไืุชู็ำโ์ึถผซธณศษญภฟฐๆฉฝ๊ฤฮฎฏฒฬฑ๋ฆ");
pub(super) const SIMPLIFIED_CHINESE: Spelling = Characters {
    commonest: "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经\
     么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日者意无力与长把机十民第公此已工使情明性知全三关点\
     正业外将两高间由问很最重并物手应向头文体政美相见被利二等产或新制身果加西月话合回特代内信表化给世位次度门任常先海通教原东提立\
     及比员解水名真论处入口认条平系气题活更别打女变四总何电数安少报才结受目量建务接必场件计管期市直资山金指统区保至形社空决展马科\
     司基书非则白界达光放强即像难且权思完设式色路记南品住告类求据程北边张该交规万取格领共确传师清今院让识带导运风步改收根造言联持\
     组每车快服办元士证近转单网价标",
    syllabary: None,
    rest: HAN,
};
pub(super) const TRADITIONAL_CHINESE: Spelling = Characters {
    commonest: "的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然家種事成方多經\
     麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實日者意無力與長把機十民第公此已工使情明性知全三關點\
     正業外將兩高間由問很最重並物手應向頭文體政美相見被利二等產或新果加月合回特代內信表化位次度通原提及員名入題更電數安報結目量務\
     場件計市資區式設網台",
    syllabary: None,
    rest: HAN,
};
pub(super) const JAPANESE: Spelling = Characters {
    commonest: "日一国会人年大十二本中長出三同時政事自行社見月分議後前民生連五発間対上部東者地合市業内相方四定今回新場金員入選立開手力問高代明\
     実円関決子動京全目表経通外最言現理調体化田当主題下意法不来作性的要用制治度務強気小成期公持野取都和以機平総加山思家話世受区多県\
     続進正安設保改数記報情無使名",
    syllabary: Some(KANA),
    rest: HAN,
};
pub(super) const KOREAN: Spelling = Characters {
    commonest: "이다는의에을하고가지로한기서은사도를리자대시어있인수정나일해아들적으부구것전니그상보과라게제만국주스장동성여면우소했원문공요신와\
     화위경관용내마비연계없거생무조되중세회개유치입합습할트된실모물미학업방발분식선명드터진행파작음않",
    syllabary: None,
    rest: HANGUL,
};

impl Spelling {
    pub(super) fn surprise(self, text: &str) -> f32 {
        let pairs = " ".chars().chain(text.chars()).zip(text.chars());
        pairs.map(|(before, next)| self.alone(next) + self.in_sequence(before, next)).sum()
    }

    fn alone(self, character: char) -> f32 {
        if character.is_ascii() {
            return ASCII;
        }
        let own = match self {
            Accents(letters) => in_alphabet(letters, character).map(|bits| bits + ACCENT),
            Alphabet(letters) => in_alphabet(letters, character),
            Characters { commonest, syllabary, rest } => {
                let holds = |[first, last]: Span| (first..=last).contains(&character);
                if commonest.contains(character) || syllabary.is_some_and(holds) {
                    Some(COMMON_CHARACTER)
                } else {
                    holds(rest).then_some(OTHER_CHARACTER)
                }
            }
        };
        own.unwrap_or_else(|| match character {
            _ if "\u{a0}’“”‘–—…«»„€£©®°·•،、。，：？！（）「」《》\u{3000}".contains(character) => {
                PUNCTUATION
            }
            _ if "™§±×½¼²³µ¥¢¿¡´\u{ad}№؟؛；【】『』～".contains(character) => {
                SYMBOL
            }
            '\u{80}'..='\u{9f}' | '\u{e000}'..='\u{f8ff}' | char::REPLACEMENT_CHARACTER => {
                UNDEFINED
            }
            _ => FOREIGN,
        })
    }

    /// What it adds that `next` follows `before`.
    fn in_sequence(self, before: char, next: char) -> f32 {
        let plain = usize::from(before.is_ascii()) + usize::from(next.is_ascii());
        let case = match next.is_uppercase() {
            true if plain < 2 && before.is_lowercase() => MISPLACED,
            true if !next.is_ascii() && before.is_uppercase() => FURTHER_CAPITAL,
            true if !next.is_ascii() => CAPITAL,
            _ => 0.0,
        };
        let scripts = match (self, plain) {
            _ if !is_letter(next) => 0.0,
            _ if AFTER_WORDS.contains(before) => MISPLACED,
            (Alphabet(_), 1) if before == ' ' => WORD_START,
            _ if !is_letter(before) => 0.0,
            (Accents(_), 0) | (Characters { .. }, 1) => ACCENT,
            (Alphabet(_), 1) => MISPLACED,
            _ => 0.0,
        };
        case + scripts
    }
}

/// Thai's tone marks count as letters.
fn is_letter(character: char) -> bool {
    character.is_alphabetic() || matches!(character, '\u{e47}'..='\u{e4e}')
}

/// Frequencies fall off about evenly, in bits, with rank.
fn in_alphabet(letters: &str, letter: char) -> Option<f32> {
    /// Makes the chances of all letters add up to one.
    const HEAD_START: f32 = 1.8;
    let small = letter.to_lowercase().next();
    let rank = letters.chars().position(|known| known == letter || Some(known) == small)?;
    let count = letters.chars().count() as f32;
    Some(count.log2() - HEAD_START + SPREAD * rank as f32 / count)
}
