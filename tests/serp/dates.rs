use storylines::text::dates::{DateOptions, read_date};

use crate::pages::NOW;

fn date(text: &str, locale: Option<&str>) -> Option<String> {
    read_date(text, &DateOptions { now: Some(NOW.into()), locale: locale.map(Into::into) }).unwrap()
}

/// Each of the texts, which `|` parts, reads as `expected`.
fn all_read_as(expected: &str, texts: &str) {
    for text in texts.split('|') {
        assert_eq!(date(text, None).as_deref(), Some(expected), "{text}");
    }
}

#[test]
fn a_day_in_figures() {
    all_read_as(
        "2023-08-14",
        "2023-08-14| 2023/8/14 |8/14/2023|14/08/2023|14.08.2023|14.8.23|8/14/23|20230814|2023. 8. 14.|١٤\u{200f}/٠٨\u{200f}/٢٠٢٣",
    );
}

#[test]
fn a_day_in_words() {
    all_read_as(
        "2023-08-14",
        "Aug 14, 2023|August 14th 2023|Monday, 14 August 2023|14-Aug-2023|14-AUG-23|Aug 14 '23|2023 Aug 14|Aug 14|\
         14. August 2023|14 août 2023|14 de agosto de 2023|14 ago 2023|14 de ago. de 2023|14 augustus 2023|\
         14 августа 2023 г.|14 авг. 2023|14 Ağu 2023|14 أغسطس 2023|2023年8月14日|8月14日|2023년 8월 14일",
    );
}

#[test]
fn times_and_zones() {
    all_read_as(
        "2024-03-04T14:30:00Z",
        "2024-03-04T14:30:00.000Z|2024-03-04 15:30+01:00|04.03.2024 14:30|4. März 2024 um 14:30 Uhr|\
         Mar 4, 2024 at 2:30 p.m.|Mon, 04 Mar 2024 09:30:00 -0500|Mon, 4 Mar 2024 09:30 EST|4 mars 2024 à 14h30|\
         Mon Mar 04 2024 15:30:00 GMT+0100 (Central European Time)|Mon Mar 4 14:30:00 UTC 2024|2024年3月4日 (一) 下午2:30",
    );
    all_read_as("2024-03-04T00:05:00Z", "Mar 4, 2024 12:05 AM");
}

#[test]
fn relative_dates() {
    all_read_as(
        "2024-03-11",
        "3 days ago|vor 3 Tagen|il y a 3 jours|hace 3 días|há 3 dias|3 giorni fa|3 dagen geleden|3 дня назад|\
         3 gün önce|قبل ٣ أيام|3天前|3 日前|3일 전|for 3 dage siden|3d",
    );
    all_read_as(
        "2024-03-14T10:00:00Z",
        "2 hours ago|2小时前|2 時間前|2시간 전|vor 2 Std.|منذ ساعتين|2h|about 120 mins ago",
    );
    all_read_as(
        "2024-03-13",
        "yesterday|Gestern|вчера|昨天|a day ago|vor einem Tag|il y a un jour|قبل يوم واحد",
    );
    all_read_as("2024-02-14", "1 month ago|1个月前|un mese fa|месяц назад");
    assert_eq!(read_date("3 days ago", &DateOptions::default()), Ok(None));
}

#[test]
fn a_month_back_from_the_31st_is_the_last_of_that_month() {
    let options = DateOptions { now: Some("2024-03-31".into()), locale: None };
    assert_eq!(read_date("1 month ago", &options).unwrap().as_deref(), Some("2024-02-29"));
}

#[test]
fn a_month_or_a_year_stays_one() {
    all_read_as("2024-03", "March 2024|2024-03|2024年3月|marzo de 2024");
    all_read_as("2024", "2024");
}

#[test]
fn an_ambiguous_order_follows_the_locale() {
    let cases = [
        ("en-US", Some("2024-03-04")),
        ("en_GB", Some("2024-04-03")),
        ("pt-BR", Some("2024-04-03")),
        ("en", None),
        ("ja", None),
    ];
    for (locale, expected) in cases {
        assert_eq!(date("3/4/2024", Some(locale)).as_deref(), expected, "{locale}");
    }
    assert_eq!(date("3/4/2024", None), None);
    all_read_as("2024-04-04", "4/4/2024");
}

#[test]
fn thai_years_are_buddhist() {
    all_read_as(
        "2024-02-29",
        "29 กุมภาพันธ์ 2567|29 ก.พ. 2567|29 ก.พ. 67|๒๙ กุมภาพันธ์ พ.ศ. ๒๕๖๗|วันพฤหัสบดีที่ 29 กุมภาพันธ์ 2567|\
         29 ก.พ. 2024|29/02/2567|29 February 2567|29 ก.พ.",
    );
    all_read_as("2024-03", "มีนาคม 2567");
    all_read_as("2024-03-11", "3 วันที่แล้ว|3 วันที่ผ่านมา|เมื่อ 3 วันที่แล้ว");
    all_read_as("2024-03-04T14:30:00Z", "4 มี.ค. 2567 เวลา 14:30 น.");
    for text in ["4/3/2567", "4/3/67", "2567-03-04"] {
        assert_eq!(date(text, Some("th-TH")).as_deref(), Some("2024-03-04"), "{text}");
    }
    all_read_as("2500-01-01", "2500-01-01");
}

#[test]
fn persian_dates_are_solar() {
    all_read_as(
        "2024-03-05",
        "۱۵ اسفند ۱۴۰۲|15 اسفند 1402|سه\u{200c}شنبه، ۱۵ اسفندماه ۱۴۰۲|۱۵ حوت ۱۴۰۲|۱۴۰۲/۱۲/۱۵|۱۵/۱۲/۱۴۰۲|۱۵ اسفند|۵ مارس ۲۰۲۴",
    );
    all_read_as("2024-03-20", "۱ فروردین ۱۴۰۳|۱ فروردين ۱۴۰۳");
    all_read_as("2025-03-20", "۳۰ اسفند ۱۴۰۳");
    all_read_as("2024-03-11", "۳ روز پیش|۳ روز قبل");
    assert_eq!(date("1402/12/15", Some("fa")).as_deref(), Some("2024-03-05"));
}

#[test]
fn a_date_of_no_certain_calendar_or_day_is_absent() {
    for text in
        ["1402/12/15", "١٤٤٥/٠٩/٠٥", "۱۴۴۵/۰۹/۰۵", "۳۰ اسفند ۱۴۰۲", "اسفند ۱۴۰۲", "۰۲/۱۲/۲۵"]
    {
        assert_eq!(date(text, None), None, "{text}");
    }
}

#[test]
fn eras_and_the_months_of_more_languages() {
    all_read_as(
        "2023-08-14",
        "令和5年8月14日|民國112年8月14日|14. srpna 2023|2023. augusztus 14.|14. elokuuta 2023|14 Αυγούστου 2023|\
         14 באוגוסט 2023|14 अगस्त 2023|ngày 14 tháng 8 năm 2023|14 thg 8, 2023",
    );
}

#[test]
fn other_texts_are_no_dates() {
    let texts = "|soon|May|12|3 days|for 3 days|5 min read|30 February 2024|13/13/2024|2024-03-14 25:00|1.2.3|\
        14 March 2024 was wet|jui 2024|99999999999999999999 days ago";
    for text in texts.split('|') {
        assert_eq!(date(text, Some("en-US")), None, "{text}");
    }
}
