use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use storylines::html::decode;

const LEGACY: [(&Encoding, &str); 3] =
    [(WINDOWS_1251, "Выдры вернулись"), (GBK, "水獭回到河里"), (SHIFT_JIS, "カワウソが戻る")];

#[test]
fn a_declared_encoding_is_followed() {
    for (encoding, words) in LEGACY {
        let name = encoding.name();
        for declaration in [
            format!("<meta charset={name}>"),
            format!(
                "<!-- <meta charset=koi8-r> --><META HTTP-EQUIV=Content-Type CONTENT='text/html; CHARSET = {name}'>"
            ),
            format!("<title>{}</title><meta charset=\"{name}\"/>", "x".repeat(2000)),
            format!("<?xml version='1.0' encoding='{name}'?>"),
        ] {
            let page = declaration + words;
            assert_eq!(decode(&encoding.encode(&page).0, None).unwrap(), page);
        }
    }
}

#[test]
fn the_mark_outranks_the_header_and_the_header_the_markup() {
    let page = "<meta charset=gbk>Выдры";
    let header = Some("text/html; Charset=\"windows-1251\"");
    assert_eq!(decode(&WINDOWS_1251.encode(page).0, header).unwrap(), page);
    assert_eq!(decode(format!("\u{feff}{page}").as_bytes(), header).unwrap(), page);
}

#[test]
fn utf16_is_read_with_or_without_its_mark() {
    let page = "<meta charset=utf-8><p>Выдры";
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        for mark in ["", "\u{feff}"] {
            let bytes: Vec<u8> =
                format!("{mark}{page}").encode_utf16().flat_map(to_bytes).collect();
            assert_eq!(decode(&bytes, None).unwrap(), page);
        }
    }
}

#[test]
fn western_text_needs_no_declaration() {
    for text in
        ["title;date\nGrüße aus Köln – 5 €;14.03.2024", "<meta charset=utf-8>Un café à côté"]
    {
        assert_eq!(decode(&WINDOWS_1252.encode(text).0, None).unwrap(), text);
    }
}

#[test]
fn a_cut_off_character_or_a_quoted_page_leaves_utf8_alone() {
    assert_eq!(decode(&"Выдры".as_bytes()[..9], None).unwrap(), "Выдр\u{fffd}");
    let json = r#"{"html": "<meta charset=gbk>Выдры"}"#;
    assert_eq!(decode(json.as_bytes(), None).unwrap(), json);
}

#[test]
fn the_header_is_read_by_its_parameters() {
    let bytes = WINDOWS_1251.encode("<meta charset=koi8-r>я").0;
    for (header, last) in [
        ("text/html;charset=cp1251", 'я'),
        ("text/html; q=1; CHARSET='windows-1251', text/html", 'я'),
        ("text/html; x-charset=cp1251", 'Ъ'),
        ("text/html; charset=unheard-of", 'Ъ'),
    ] {
        assert_eq!(decode(&bytes, Some(header)).unwrap().chars().last(), Some(last), "{header}");
    }
}

#[test]
fn the_prescan_follows_the_standard() {
    let (right, wrong) = ("<meta charset=iso-8859-5>", "<meta charset=koi8-r>");
    let late = " ".repeat(1024);
    for markup in [
        format!("<meta http-equiv=refresh content='9;url=/?charset=koi8-r'>{right}"),
        format!("<meta content='text/html; charset=koi8-r'>{right}"),
        format!("<meta name=description content='<meta charset=koi8-r>'>{right}"),
        format!("<a title='>{wrong}'></a title='>{wrong}'>{right}"),
        format!("<metadata charset=koi8-r><meta data-charset=koi8-r><meta charset=none>{right}"),
        format!("<!-- > {wrong} --><!-->{right}"),
        format!("<?php {wrong}<!doctype {wrong}1 < 2 {right}{wrong}"),
        format!("[an error occurred while processing this directive]{right}"),
        format!("{late}<script>write('{wrong}')</script>{right}"),
        format!("<?xml version='1.0' encoding='koi8-r'?>{right}"),
        "<meta charset=iso-8859-5 content='text/html; charset=koi8-r'>".into(),
        "<meta content='charset=koi8-r' http-equiv=content-type charset=iso-8859-5>".into(),
        "<meta/charset = ' ISO-8859-5 ' charset=koi8-r>".into(),
        "<meta content=\"charset charset\t= 'iso-8859-5'; x\" http-equiv=Content-Type>".into(),
    ] {
        let bytes = [markup.as_bytes(), b"\xf0"].concat();
        assert_eq!(decode(&bytes, None).unwrap(), markup + "№");
    }
}

#[test]
fn an_undeclared_encoding_is_detected() {
    let samples = "\
        windows-1251 KOI8-U IBM866: Выдры вернулись в реку,Учёные насчитали двенадцать выдр
        windows-1251: ВЫДРЫ ВЕРНУЛИСЬ В РЕКУ
        windows-1251: Видри повернулися до річки,Їх бачили біля мосту
        GBK: 水獭回到了城市的河流,研究人员发现了十二只
        Big5 GBK: 水獺回到了城市的河流,研究人員發現了十二隻
        Shift_JIS EUC-JP: カワウソが川に戻る,研究者が十二頭を確認した
        Shift_JIS: 東京都内河川調査結果発表
        EUC-KR: 수달이 강으로 돌아왔다,연구진은 열두 마리를 확인했다
        windows-874: นากกลับมาที่แม่น้ำ,นักวิจัยพบนากสิบสองตัว
        windows-1256: عادت ثعالب الماء إلى النهر,وجد الباحثون اثني عشر
        windows-1255: הלוטרות חזרו לנהר,החוקרים ספרו שתים עשרה
        windows-1253: Οι βίδρες επέστρεψαν στο ποτάμι
        windows-1254: Su samurları nehre döndü,Araştırmacılar on iki tanesini saydığını açıkladı
        windows-1250 ISO-8859-2: Wydry wróciły do rzeki,Naukowcy są pewni że będzie ich więcej w śródmieściu
        windows-1250: Vydry se vrátily do řeky,Vědci jich napočítali dvanáct a čekají další
        windows-1257: Ūdri atgriezušies upē,Pētnieki saskaitīja divpadsmit dzīvniekus ziemeļu krastā
        windows-1252 macintosh: Les loutres sont déjà là,Même près du château en été
        windows-1252: La lontra è tornata,Il fiume è più pulito ed è pieno di pesci
        windows-1252: It’s “the best” – £5,Naïve café";
    for (labels, row) in samples.lines().filter_map(|line| line.trim().split_once(": ")) {
        for encoding in labels.split(' ').map(|label| Encoding::for_label(label.as_bytes())) {
            let (encoding, file) = (encoding.unwrap(), format!("title,snippet\r\n{row}\r\n"));
            let bytes = encoding.encode(&file).0;
            assert_eq!(decode(&bytes, None).as_deref(), Ok(file.as_str()), "{}", encoding.name());
        }
    }
}

#[test]
fn a_file_that_reads_well_in_several_encodings_is_refused_with_their_names_but_a_page_is_not() {
    let bytes = encoding_rs::WINDOWS_1250.encode("Wydry są tu").0;
    let refusal = decode(&bytes, None).unwrap_err().to_string();
    assert!(refusal.contains("could be windows-1250 or ISO-8859-2; save"), "{refusal}");
    assert_eq!(decode(&[b"<p>", &bytes[..]].concat(), None).unwrap(), "<p>Wydry są tu");
}

#[test]
fn bytes_that_are_no_text_are_refused() {
    let mut random = fastrand::Rng::with_seed(1);
    let bytes: Vec<u8> = (0..3000).map(|_| random.u8(..)).collect();
    assert!(decode(&bytes, None).unwrap_err().to_string().contains("not text"));
}

#[test]
fn stray_bytes_leave_the_rest_of_a_page_in_utf8() {
    for start in ["<meta charset=utf-8>", "<p>"] {
        for stray in [&b"\xff\xfe\xfd"[..], b"\x81 \x8d \x90", b"\x92 \x93 \x94", b"\xe9\xe9\xe9"] {
            for words in ["Café society", "It’s here", "Выдры", "水獺"] {
                let bytes = [start.as_bytes(), words.as_bytes(), b" ", stray, b" end"].concat();
                let text = decode(&bytes, None).unwrap();
                assert!(text.contains(words) && text.ends_with("\u{fffd} end"), "{text}");
            }
        }
    }
}
