//! Reads the JSON that Cargo prints (RFC 8259), by recursive descent.

pub enum Json {
    /// `null`, `true`, `false` or a number.
    Word,
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &str) -> Option<Self> {
        let mut rest = text;
        value(&mut rest).filter(|_| rest.trim().is_empty())
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(entries) = self else { return None };
        entries.iter().find(|(own, _)| own == key).map(|(_, value)| value)
    }

    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// A list's items, or none.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::List(items) => items,
            _ => &[],
        }
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        self.get(key)?.as_text()
    }

    pub fn list(&self, key: &str) -> &[Self] {
        self.get(key).map_or(&[], Self::items)
    }

    pub fn texts(&self, key: &str) -> Vec<String> {
        self.list(key).iter().filter_map(Self::as_text).map(String::from).collect()
    }
}

fn take(rest: &mut &str, mark: char) -> bool {
    rest.trim_start().strip_prefix(mark).map(|after| *rest = after).is_some()
}

fn value(rest: &mut &str) -> Option<Json> {
    if take(rest, '"') {
        string(rest).map(Json::Text)
    } else if take(rest, '[') {
        sequence(rest, ']', value).map(Json::List)
    } else if take(rest, '{') {
        let entry = |rest: &mut &str| {
            let key = take(rest, '"').then(|| string(rest))??;
            Some((key, take(rest, ':').then(|| value(rest))??))
        };
        sequence(rest, '}', entry).map(Json::Object)
    } else {
        *rest = &rest[rest.find([',', ']', '}'])?..];
        Some(Json::Word)
    }
}

/// Reads the items that follow an opening bracket.
fn sequence<T>(rest: &mut &str, close: char, item: fn(&mut &str) -> Option<T>) -> Option<Vec<T>> {
    let mut items = Vec::new();
    while !take(rest, close) {
        if !items.is_empty() && !take(rest, ',') {
            return None;
        }
        items.push(item(rest)?);
    }
    Some(items)
}

/// Reads the string that follows an opening quote. An escape gives one unit of UTF-16.
fn string(rest: &mut &str) -> Option<String> {
    let mut units: Vec<u16> = Vec::new();
    loop {
        let (plain, marked) = rest.split_at(rest.find(['"', '\\'])?);
        units.extend(plain.encode_utf16());
        let (unit, length) = match *marked.as_bytes() {
            [b'"', ..] => {
                *rest = &marked[1..];
                return Some(String::from_utf16_lossy(&units));
            }
            [_, b'u', ..] => (u16::from_str_radix(marked.get(2..6)?, 16).ok()?, 6),
            [_, letter, ..] => {
                let at = b"\"\\/bfnrt".iter().position(|&known| known == letter)?;
                (b"\"\\/\x08\x0c\n\r\t"[at].into(), 2)
            }
            _ => return None,
        };
        units.push(unit);
        *rest = &marked[length..];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn json_of_every_kind_is_read_and_a_cut_text_is_refused() {
        let text = r#"{"a": [1.5e3, {}, "C:\\x\"\u00e9\ud83e\udd80\n"], "b": true, "c": null}"#;
        let json = Json::parse(text).unwrap();
        assert_eq!(json.list("a")[2].as_text(), Some("C:\\x\"é🦀\n"));
        assert!(json.get("b").is_some() && json.text("c").is_none());
        assert!((0..text.len()).all(|end| Json::parse(&text[..end]).is_none()));
    }
}
