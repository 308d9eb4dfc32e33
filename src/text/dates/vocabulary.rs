//! The words of dates, in English, German, French, Spanish, Portuguese, Italian, Dutch, Danish,
//! Norwegian, Swedish, Polish, Russian, Ukrainian, Turkish, Indonesian, Arabic, Persian, Thai,
//! Vietnamese, Chinese, Japanese and Korean, and the months of a few more.
//! One table serves them all, since a page often mixes languages.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// A stretch of time.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Unit {
    Seconds(i64),
    Days(i64),
    Months(i64),
}

/// What a word can stand for. Some have several meanings: "ago" is also a Spanish August.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Month(i64),
    PersianMonth(i64),
    /// Stands beside the name or number of a month: "tháng".
    MonthWord,
    /// Opens a date: "ngày".
    DayWord,
    /// What an era adds to its years.
    Era(i64),
    Weekday,
    Unit(Unit),
    /// A unit that holds its own count, as the Arabic dual does.
    Two(Unit),
    One,
    /// Opens a relative date: "vor".
    Since,
    /// Closes a relative date.
    Ago,
    /// May stand in a relative date without making one: "about".
    Joiner,
    DaysBack(i64),
    /// Stands between the parts of a date: "of", "th".
    Filler,
    /// Follows a year: "года".
    YearWord,
    /// Joins a time to a date.
    At,
    /// Follows a time: "Uhr".
    OClock,
    /// The hours to add on a twelve-hour clock.
    Meridiem(i64),
    /// Hours east of Greenwich.
    Zone(i64),
}

const MINUTE: Unit = Unit::Seconds(60);
const HOUR: Unit = Unit::Seconds(3600);
const SHORTEST_ABBREVIATION: usize = 3;

/// Entries that span several words.
pub(super) const PHRASES: [&str; 6] =
    ["il y a", "aujourd'hui", "aujourd’hui", "avant-hier", "a.m.", "p.m."];

/// Any start of one of these names is the month too, unless two months share it.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero janeiro gennaio januari stycznia января январь січня ocak يناير",
    "february februar février fevrier febrero fevereiro febbraio februari lutego февраля февраль лютого şubat فبراير",
    "march märz maerz mrz mars marzo março maart mrt marts marca марта березня mart maret مارس",
    "april avril abril aprile kwietnia апреля апрель квітня nisan أبريل إبريل ابريل",
    "may mai mayo maio maggio mei maj maja мая май травня mayıs مايو",
    "june juni juin junio junho giugno czerwca июня июнь червня haziran يونيو",
    "july juli juillet julio julho luglio lipca июля июль липня temmuz يوليو",
    "august août aout agosto augustus augusti sierpnia августа серпня ağustos agustus agt أغسطس اغسطس",
    "september septembre septiembre setiembre setembro settembre września сентября сентябрь вересня eylül سبتمبر",
    "october oktober octobre octubre outubro ottobre października октября октябрь жовтня ekim أكتوبر اكتوبر",
    "november novembre noviembre novembro listopada ноября ноябрь листопада kasım نوفمبر",
    "december dezember décembre decembre diciembre dezembro dicembre desember grudnia декабря декабрь грудня aralık ديسمبر",
];

/// These count only in full: their starts would clash with the names above.
const WHOLE_MONTHS: [&str; 12] = [
    "styczeń ledna ianuarie tammikuuta január ιανουαρίου בינואר जनवरी ژانویه มกราคม ม.ค",
    "luty února februarie helmikuuta február φεβρουαρίου בפברואר फ\u{93c}रवरी फरवरी فوریه กุมภาพันธ์ ก.พ",
    "marzec března martie maaliskuuta március μαρτίου במרץ मार्च มีนาคม มี.ค",
    "kwiecień dubna aprilie huhtikuuta április απριλίου באפריל अप्रैल آوریل เมษายน เม.ย",
    "května toukokuuta május μαΐου במאי मई مه พฤษภาคม พ.ค",
    "czerwiec června iunie kesäkuuta június ιουνίου ביוני जून ژوئن มิถุนายน มิ.ย",
    "lipiec července iulie heinäkuuta július ιουλίου ביולי जुलाई ژوئیه جولای กรกฎาคม ก.ค",
    "sierpień srpna elokuuta augusztus αυγούστου באוגוסט अगस्त اوت آگوست สิงหาคม ส.ค",
    "wrzesień září septembrie syyskuuta szeptember σεπτεμβρίου בספטמבר सितंबर सितम्बर سپتامبر กันยายน ก.ย",
    "října octombrie lokakuuta október οκτωβρίου באוקטובר अक्टूबर अक्तूबर اکتبر ตุลาคม ต.ค",
    "listopadu noiembrie marraskuuta νοεμβρίου בנובמבר नवंबर नवम्बर نوامبر พฤศจิกายน พ.ย",
    "grudzień prosince decembrie joulukuuta δεκεμβρίου בדצמבר दिसंबर दिसम्बर دسامبر ธันวาคม ธ.ค",
];

/// As Iran and Afghanistan name them.
#[rustfmt::skip]
const PERSIAN_MONTHS: [&str; 12] = [
    "فروردین حمل", "اردیبهشت ثور", "خرداد جوزا", "تیر سرطان", "مرداد امرداد اسد", "شهریور سنبله",
    "مهر میزان", "آبان عقرب", "آذر قوس", "دی جدی", "بهمن دلو", "اسفند حوت",
];

const WORDS: &[(Meaning, &str)] = &[
    (
        Meaning::Weekday,
        "monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun \
         montag dienstag mittwoch donnerstag freitag samstag sonntag mo di mi do fr sa so \
         lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miércoles jueves viernes sábado domingo \
         lunedì martedì mercoledì giovedì venerdì sabato domenica \
         maandag dinsdag woensdag donderdag vrijdag zaterdag zondag \
         понедельник вторник среда четверг пятница суббота воскресенье \
         شنبه یکشنبه دوشنبه سهشنبه چهارشنبه پنجشنبه جمعه \
         วันจันทร์ วันอังคาร วันพุธ วันพฤหัสบดี วันศุกร์ วันเสาร์ วันอาทิตย์",
    ),
    (
        Meaning::Unit(Unit::Seconds(1)),
        "second seconds sec secs sekunde sekunden sek seconde secondes segundo segundos secondo secondi \
         seconden sekunder sekund секунду секунды секунд saniye detik ثانية ثوان ثانیه วินาที giây 秒 초",
    ),
    (
        Meaning::Unit(MINUTE),
        "minute minutes min mins m minuten minuto minutos minuti minuut minut minutt minutter minuter minutę minuty \
         минуту минуты минут мин хвилину хвилини хвилин dakika dk menit دقيقة دقائق دقیقه นาที phút 分钟 分鐘 分 분",
    ),
    (
        Meaning::Unit(HOUR),
        "hour hours hr hrs h stunde stunden std heure heures hora horas ora ore uur uren time timer timme timmar \
         godzinę godziny godzin godz час часа часов ч годину години годин saat jam ساعة ساعات ساعت ชั่วโมง giờ 小时 小時 時間 시간",
    ),
    (
        Meaning::Unit(Unit::Days(1)),
        "day days d tag tagen jour jours j día días dia dias giorno giorni dag dagen dage dager dagar døgn dzień dni \
         день дня дней дн дні днів gün hari يوم أيام يومًا يوما روز วัน วันที่ ngày 天 日 일",
    ),
    (
        Meaning::Unit(Unit::Days(7)),
        "week weeks w wk woche wochen semaine semaines semana semanas settimana settimane weken uge uger uke uker \
         vecka veckor tydzień tygodnie tygodni неделю недели недель тиждень тижні тижнів hafta minggu \
         أسبوع أسابيع هفته สัปดาห์ tuần 周 週 週間 주",
    ),
    (
        Meaning::Unit(Unit::Months(1)),
        "month months mo mon monat monaten mois mes meses mês mese mesi maand maanden måned måneder månad månader \
         miesiąc miesiące miesięcy месяц месяца месяцев місяць місяці місяців ay bulan شهر أشهر شهرًا شهرا \
         ماه เดือน tháng 个月 個月 か月 ヶ月 カ月 개월 달",
    ),
    (
        Meaning::Unit(Unit::Months(12)),
        "year years y yr yrs jahr jahren an ans año años ano anos anno anni jaar år rok lata lat \
         год года лет рік роки років yıl tahun سنة سنوات عام أعوام سال ปี năm 年 년",
    ),
    (Meaning::Two(MINUTE), "دقيقتين"),
    (Meaning::Two(HOUR), "ساعتين"),
    (Meaning::Two(Unit::Days(1)), "يومين"),
    (Meaning::Two(Unit::Days(7)), "أسبوعين"),
    (Meaning::Two(Unit::Months(1)), "شهرين"),
    (Meaning::Two(Unit::Months(12)), "سنتين عامين"),
    (Meaning::One, "a an one einem einer un une una um uma een en ett bir واحد واحدة یک"),
    (Meaning::Since, "vor hace há قبل منذ"),
    (
        Meaning::Ago,
        "ago atrás fa geleden siden sedan temu назад тому önce lalu پیش قبل ที่แล้ว ที่ผ่านมา แล้ว ผ่านมา trước 前 전",
    ),
    (Meaning::Joiner, "about etwa environ for för yang เมื่อ"),
    (
        Meaning::DaysBack(0),
        "today heute aujourd'hui aujourd’hui hoy hoje oggi vandaag dzisiaj сегодня сьогодні bugün اليوم امروز วันนี้ 今天 今日 오늘",
    ),
    (
        Meaning::DaysBack(1),
        "yesterday gestern hier ayer ontem ieri gisteren wczoraj вчера вчора dün kemarin أمس دیروز เมื่อวาน เมื่อวานนี้ 昨天 昨日 어제",
    ),
    (
        Meaning::DaysBack(2),
        "vorgestern avant-hier anteayer anteontem eergisteren позавчера 前天 一昨日 그저께",
    ),
    (Meaning::Filler, "st nd rd th of er de del º năm พ.ศ. ค.ศ."),
    (Meaning::MonthWord, "tháng thg ماه"),
    (Meaning::DayWord, "ngày วันที่ ที่"),
    (Meaning::Era(2018), "令和"),
    (Meaning::Era(1988), "平成"),
    (Meaning::Era(1911), "民國"),
    (Meaning::YearWord, "г года р року r"),
    (Meaning::At, "t at um à a las às alle ore om kl o в о ساعت เวลา"),
    (Meaning::OClock, "uhr uur h น."),
    (Meaning::Meridiem(0), "am a.m. 上午 午前 오전 ص"),
    (Meaning::Meridiem(12), "pm p.m. 下午 午後 오후 م"),
    (Meaning::Zone(0), "z ut utc gmt"),
    (Meaning::Zone(1), "cet mez bst"),
    (Meaning::Zone(2), "cest mesz eet"),
    (Meaning::Zone(3), "eest msk"),
    (Meaning::Zone(9), "jst kst"),
    (Meaning::Zone(-4), "edt"),
    (Meaning::Zone(-5), "est cdt"),
    (Meaning::Zone(-6), "cst mdt"),
    (Meaning::Zone(-7), "mst pdt"),
    (Meaning::Zone(-8), "pst"),
];

/// A word in lower case, with no joiner or linking hamza, and with Arabic's forms of the letters that Persian varies.
pub(super) fn plain(word: &str) -> String {
    let letters = word
        .chars()
        .flat_map(char::to_lowercase)
        .filter(|letter| !matches!(letter, '\u{200c}' | '\u{654}'));
    let shared = |letter| match letter {
        'ی' => 'ي',
        'ک' => 'ك',
        _ => letter,
    };
    letters.map(shared).collect()
}

/// The meanings of a [`plain`] word or phrase.
pub(super) fn meanings(word: &str) -> &'static [Meaning] {
    static TABLE: LazyLock<FxHashMap<String, Vec<Meaning>>> = LazyLock::new(table);
    TABLE.get(word).map_or(&[], Vec::as_slice)
}

fn table() -> FxHashMap<String, Vec<Meaning>> {
    let mut table = FxHashMap::<_, Vec<_>>::default();
    for (month, names) in (1..).zip(MONTHS) {
        for start in names.split(' ').flat_map(abbreviations) {
            table.entry(start.to_owned()).or_default().push(Meaning::Month(month));
        }
    }
    table.retain(|_, months| {
        months.dedup();
        months.len() == 1
    });
    let mut add = |meaning, words: &str| {
        words.split(' ').for_each(|word| table.entry(plain(word)).or_default().push(meaning));
    };
    for (month, (names, persian)) in (1..).zip(WHOLE_MONTHS.into_iter().zip(PERSIAN_MONTHS)) {
        add(Meaning::Month(month), names);
        add(Meaning::PersianMonth(month), persian);
        // The word for "month" is often joined on.
        add(Meaning::PersianMonth(month), &(persian.replace(' ', "ماه ") + "ماه"));
    }
    WORDS.iter().for_each(|&(meaning, words)| add(meaning, words));
    table.insert("il y a".to_owned(), vec![Meaning::Since]);
    table
}

fn abbreviations(name: &str) -> impl Iterator<Item = &str> {
    let ends = name.char_indices().map(|(start, letter)| start + letter.len_utf8());
    ends.skip(SHORTEST_ABBREVIATION - 1).map(|end| &name[..end])
}
