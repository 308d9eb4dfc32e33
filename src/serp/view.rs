//! A parsed page together with what its address tells.

use scraper::Html;
use url::Url;

use super::ResultsPageOptions;
use super::outline::Outline;
use super::rule::{Rule, rules};
use crate::address::parameter;
use crate::limits::Limit;
use crate::text::dates::DateReader;
use crate::{Result, html};

const ADDRESS_BYTES: Limit = Limit::new(100_000, "bytes in an address");
const LONGEST_LANGUAGE_TAG: usize = 35;
const STEPS_PER_ADDRESS: usize = 100;
const STEPS_PER_ADDRESS_BYTE: usize = 4;

pub(super) struct View<'a> {
    pub outline: Outline<'a>,
    pub url: Url,
    base: Url,
    pub language: Option<&'a str>,
    pub dates: DateReader,
    /// The engine whose page this is, even if it is only its captcha.
    pub engine: Option<&'static str>,
    pub rule: Option<&'static Rule>,
    /// An engine's page that no rule claims: images, videos, maps, shopping, settings.
    pub is_other_tab: bool,
}

impl<'a> View<'a> {
    pub fn new(document: &'a Html, options: &ResultsPageOptions) -> Result<Self> {
        ADDRESS_BYTES.check("options.url", options.url.len())?;
        let url = html::page_url(&options.url, "options.url")?;
        let outline = Outline::new(document);
        let language = outline[0].attr("lang").map(str::trim);
        let language = language.filter(|tag| (1..=LONGEST_LANGUAGE_TAG).contains(&tag.len()));

        let known = if options.list { &[] } else { rules() };
        let of_host: Vec<&Rule> = known.iter().filter(|rule| rule.serves_host(&url)).collect();
        let is_marked = |rule: &&Rule| outline.select(outline.all(), &rule.markup).next().is_some();
        let rule = match of_host[..] {
            [] => known.iter().find(is_marked),
            _ => of_host
                .iter()
                .copied()
                .find(|rule| rule.serves_page(&url, &|name| asked(&outline, &url, name))),
        };
        if rule.is_some() {
            outline.afford_classes();
        }
        Ok(Self {
            base: html::base_url(document, &url),
            dates: DateReader::new(language).at(options.now.as_deref())?,
            engine: rule.or(of_host.first().copied()).map(|rule| rule.id),
            is_other_tab: rule.is_none() && of_host.iter().any(|rule| !rule.site_search),
            outline,
            url,
            language,
            rule,
        })
    }

    /// The http(s) address that `href` stands for.
    pub fn resolve(&self, href: &str) -> Option<Url> {
        let steps =
            STEPS_PER_ADDRESS + (href.len() + self.base.as_str().len()) * STEPS_PER_ADDRESS_BYTE;
        (href.len() <= ADDRESS_BYTES.most && self.outline.spend(steps))
            .then(|| html::resolve(&self.base, href))?
    }

    /// Whether the node lies in a part that the rule says is not organic.
    pub fn is_skipped(&self, node: usize) -> bool {
        self.rule.is_some_and(|rule| self.outline.closest(node, &rule.skip).is_some())
    }
}

/// A parameter of the request. A page that was posted repeats them only in its search form.
fn asked(outline: &Outline, url: &Url, name: &str) -> Option<String> {
    if url.query().is_some() {
        return parameter(url, name);
    }
    let field = outline
        .named(outline.all(), "input")
        .find(|&node| outline[node].attr("name") == Some(name))?;
    outline[field].attr("value").map(str::to_owned)
}
