//! Says why a page has no results.

use super::query::Query;
use super::text::{self, Piece};
use super::view::View;
use super::{Obstacle, PageStatus};

/// A page with more text than this has content of its own; its captcha guards a comment form.
const LONGEST_CHALLENGE: usize = 1_000;
/// An engine may wrap its captcha in its usual menus.
const LONGEST_ENGINE_CHALLENGE: usize = 5_000;
/// A shell has no more text than this.
const LONGEST_SHELL: usize = 300;
const CHALLENGE_PATHS: [&str; 2] = ["captcha", "/sorry/"];
const CHALLENGE_MARKS: [&str; 4] = ["captcha", "challenge-", "turnstile", "anomaly"];
const SIGN_IN_PLACES: [&str; 8] =
    ["login", "signin", "logon", "servicelogin", "authwall", "passport", "anmelden", "connexion"];
const MUST_SIGN_IN: [&str; 14] = [
    "log in to continue",
    "sign in to continue",
    "log in to see",
    "sign in to see",
    "log in to search",
    "sign in to search",
    "must log in",
    "must sign in",
    "must be logged",
    "must be signed",
    "login required",
    "angemeldet sein",
    "请先登录",
    "ログインが必要",
];
const NOTHING_FOUND: [&str; 18] = [
    "no results",
    "any results",
    " 0 results",
    "nothing found",
    "no matches",
    "did not match any",
    "keine ergebnisse",
    "keine treffer",
    "aucun résultat",
    "no se encontraron",
    "nenhum resultado",
    "nessun risultato",
    "geen resultaten",
    "ничего не на",
    "sonuç bulunamadı",
    "没有找到",
    "見つかりませんでした",
    "결과가 없습니다",
];

pub(super) fn explain(view: &View, query: &Query) -> (PageStatus, Option<Obstacle>) {
    let outline = &view.outline;
    let pieces = text::pieces(outline, outline.all(), &|_| false);
    let length = text::length(&pieces);
    let is_search = (!query.words.is_empty() || query.is_confirmed) && !view.is_other_tab;
    let needs_script = || match view.rule {
        Some(rule) => rule.scripted || length <= LONGEST_SHELL,
        None => {
            length <= LONGEST_SHELL && outline.named(outline.all(), "noscript").next().is_some()
        }
    };
    if engine_found_nothing(view) || is_search && says_nothing_found(&pieces, &query.words) {
        (PageStatus::NoResults, None)
    } else if is_sign_in(view, &pieces, is_search) {
        (PageStatus::Blocked, Some(Obstacle::SignIn))
    } else if is_challenge(view, length) {
        (PageStatus::Blocked, Some(Obstacle::Captcha))
    } else if is_search && needs_script() {
        (PageStatus::Blocked, Some(Obstacle::ScriptOnly))
    } else {
        (PageStatus::Unrecognized, None)
    }
}

pub(super) fn says_nothing_found(pieces: &[Piece], query: &str) -> bool {
    says(pieces, LONGEST_SHELL + query.len(), &NOTHING_FOUND)
}

fn says(pieces: &[Piece], longest_line: usize, phrases: &[&str]) -> bool {
    let lines =
        text::split(pieces, text::Gap::Block).filter(|line| text::length(line) <= longest_line);
    let mut lines = lines.map(|line| format!(" {}", text::join(line).to_lowercase()));
    lines.any(|line| phrases.iter().any(|phrase| line.contains(phrase)))
}

/// Many pages have a form to sign in. It is a wall where there is little else, and either a search
/// was asked for or the site has sent the person to sign in.
fn is_sign_in(view: &View, pieces: &[Piece], is_search: bool) -> bool {
    let outline = &view.outline;
    // Menus and the list of languages are links.
    let own_text: usize =
        pieces.iter().filter(|piece| piece.link.is_none()).map(|piece| piece.text.len()).sum();
    let subdomain = view.url.host_str().and_then(|host| host.split('.').next());
    let mut parts =
        view.url.path().split('/').filter_map(|part| part.split('.').next()).chain(subdomain);
    let is_at_sign_in = parts.any(|part| SIGN_IN_PLACES.contains(&&*text::letters(part)));
    let asks_password = || {
        let mut fields = outline
            .named(outline.all(), "input")
            .filter(|&node| outline[node].mentions(&["type"], "password"));
        fields.any(|field| {
            !outline
                .lineage(field)
                .any(|node| outline[node].name == "header" || text::is_unseen(&outline[node]))
        })
    };
    let has_form = || outline.named(outline.all(), "form").next().is_some();
    own_text <= LONGEST_CHALLENGE
        && (is_at_sign_in && has_form()
            || (is_search || is_at_sign_in)
                && (asks_password() || says(pieces, LONGEST_SHELL, &MUST_SIGN_IN)))
}

/// Whether the page has the engine's own notice that nothing was found.
pub(super) fn engine_found_nothing(view: &View) -> bool {
    let outline = &view.outline;
    view.rule.is_some_and(|rule| outline.select(outline.all(), &rule.empty).next().is_some())
}

fn is_challenge(view: &View, text_length: usize) -> bool {
    let outline = &view.outline;
    let is_marked = |index: usize| {
        let node = &outline[index];
        matches!(node.name, "form" | "div" | "input" | "iframe" | "img")
            && CHALLENGE_MARKS
                .iter()
                .any(|mark| node.mentions(&["id", "class", "name", "action"], mark))
    };
    let is_at_challenge = CHALLENGE_PATHS.iter().any(|part| view.url.path().contains(part));
    let is_short = text_length
        <= if view.rule.is_some() { LONGEST_ENGINE_CHALLENGE } else { LONGEST_CHALLENGE };
    is_at_challenge && (is_short || view.engine.is_some())
        || is_short && outline.all().any(is_marked)
}
