#include "size_tables/size_headings.h"

#include "base/words.h"

#include <string.h>

enum { HEADING_SIZE = 400 };

static bool is_word_character(char c) {
    return is_letter(c) || is_digit(c) || (unsigned char)c >= 0x80;
}

/* Steps through the runs of letters and digits. */
static bool next_token(const char **at, char token[NAME_SIZE]) {
    while (**at && (!is_word_character(**at) || blank_length(*at))) {
        *at += blank_length(*at) > 0 ? blank_length(*at) : 1;
    }
    const char *start = *at;
    while (is_word_character(**at) && !blank_length(*at)) {
        ++*at;
    }
    (void)copy_text(token, NAME_SIZE, start, (size_t)(*at - start));
    return *at > start;
}

static bool has_token(const char *heading, const char *word) {
    char token[NAME_SIZE];
    while (next_token(&heading, token)) {
        if (same_name(token, word)) {
            return true;
        }
    }
    return false;
}

bool mentions(const char *heading, const char *words) {
    char folded[HEADING_SIZE];
    size_t length = 0;
    for (const char *at = heading; *at && length + 1 < sizeof folded; at++) {
        folded[length] = lower_case(*at);
        length += !strchr(" _-\n", *at);
    }
    folded[length] = '\0';
    char word[NAME_SIZE];
    while (next_word(&words, word)) {
        if (((strlen(word) >= 4 || !is_letter(*word)) && strstr(folded, word)) || has_token(heading, word)) {
            return true;
        }
    }
    return false;
}

/* The unit of a density is none of the column's own, and "?m" has lost its micro sign. */
static bool follows_slash_or_query(const char *heading, const char *token) {
    return (token > heading + 1 && token[-1] == '/' && strchr("1%", token[-2])) ||
           (token > heading && token[-1] == '?');
}
/* "in" and single letters are units only at the end, or before a closing bracket. */
bool find_unit(const char *heading, dimension d, unit *u) {
    char token[NAME_SIZE];
    for (const char *at = heading; next_token(&at, token);) {
        message ignored;
        message_clear(&ignored);
        const bool is_first = at == heading + strlen(token);
        const bool is_closing = (at[*at == '.'] && strchr(")]", at[*at == '.'])) || !at[strspn(at, ". ")];
        const bool is_plain_word = strlen(token) == 1 || same_name(token, "in");
        if (is_word_character(*token) && !is_digit(*token) && (!is_plain_word || (is_closing && (!is_first || !*at))) &&
            !follows_slash_or_query(heading, at - strlen(token)) && unit_read(token, d, u, &ignored) &&
            u->mesh == MESH_NONE && !same_name(token, "dm")) {
            return true;
        }
    }
    *u = unit_si();
    message ignored;
    message_clear(&ignored);
    return d == LENGTH && (strstr(heading, "(\")") || strstr(heading, "[\"]")) && unit_read("in", d, u, &ignored);
}

static bool speaks_of_amounts(const char *heading) {
    unit u;
    return find_unit(heading, MASS, &u) ||
           mentions(heading,
                    "mass weight wt retain pass cumul cum percent pct fraction undersize oversize finer coarser % "
                    "volume vol intensity count frequency amount residue share q3 q2 q0 p3 p2 p0 r3 dq3");
}

sieve_series series_named(const char *text) {
    if (mentions(text, "us u.s. usa astm")) {
        return SERIES_US;
    }
    if (mentions(text, "tyler")) {
        return SERIES_TYLER;
    }
    return mentions(text, "bs bss b.s. british imm afnor") ? SERIES_OTHER : SERIES_UNSAID;
}

/* The heading's last word, unless that is its first or one that size columns have. */
static const char *unknown_unit_in(const char *heading) {
    static const char *const usual =
        "size sizes aperture apertures opening openings diameter radius class classes range sieve sieves screen d p dp "
        "x i "
        "particle particles mean average mid middle from to lower upper low high min max edge limit bound no nr number "
        "si value fraction width on through";
    const char *last = NULL;
    char token[NAME_SIZE];
    size_t count = 0;
    for (const char *at = heading; next_token(&at, token); count++) {
        last = list_has(usual, token) || is_digit(*token) ? NULL : at - strlen(token);
    }
    return count > 1 ? last : NULL;
}

/* In ISO 9276 a small q is a density, but some instruments head a share so, with a plain %. */
static amount_density density_of(const char *heading) {
    const bool is_per_size = strstr(heading, "%/") || strstr(heading, "% /") || strstr(heading, "1/m") ||
                             strstr(heading, "1/u") || strstr(heading, "1/\xc2\xb5") || strstr(heading, "1/\xce\xbc") ||
                             strstr(heading, "m\xe2\x81\xbb") || strstr(heading, "m^-1") || strstr(heading, "m-1") ||
                             mentions(heading, "%perum %permm %permicron");
    const bool is_q = heading[0] == 'q' && is_digit(heading[1]);
    if (mentions(heading, "/dlog /dln") || (is_q && (strstr(heading, "lg") || mentions(heading, "log ln *")))) {
        return PER_LOG_SIZE;
    }
    return is_per_size || (is_q && !strchr(heading, '%')) ? PER_SIZE : PER_CLASS;
}

size_heading size_heading_of(const char *heading) {
    size_heading h = {.series = series_named(heading)};
    h.has_unit = find_unit(heading, LENGTH, &h.unit);
    h.is_radius =
        mentions(heading, "radius radii") || (h.has_unit && *heading == 'r' && !is_word_character(heading[1]));
    if (density_of(heading) != PER_CLASS) {
        return (size_heading){.unit = unit_si()};
    }
    const bool is_sieve = mentions(heading, "sieve screen mesh tyler astm");
    const bool is_one_of_two =
        mentions(heading, "mesh") && !mentions(heading, "% mass weight wt cum cumul fraction g kg");
    if (!h.has_unit && speaks_of_amounts(heading) && !is_one_of_two) {
        return h;
    }
    const bool is_lower = mentions(heading, "from lower low min minimum");
    const bool is_numbered = mentions(heading, "mesh tyler astm") ||
                             (is_sieve && (h.series != SERIES_UNSAID || mentions(heading, "no nr number #")));
    if (!h.has_unit && is_numbered) {
        h.role = HOLDS_MESH;
        h.unit.mesh = MESH_US;
    } else if (mentions(heading, "mean average avg mid middle midpoint centre center median xm dm feret martin xfe3 "
                                 "xma3 xfemin xfemax xmamin")) {
        h.role = HOLDS_MEAN;
    } else if (is_lower != mentions(heading, "to upper high max maximum")) {
        h.role = is_lower ? HOLDS_LOWER : HOLDS_UPPER;
    } else if (h.has_unit || is_sieve || list_has("through on", heading) ||
               mentions(heading, "aperture size opening diameter radius class range d dp x")) {
        h.role = HOLDS_APERTURE;
    }
    h.unknown_unit = h.has_unit || is_numbered ? NULL : unknown_unit_in(heading);
    return h;
}

static amount_kind kind_of(const char *heading) {
    /* ISO 9276 writes Q for the running total, and q or a difference for the part in a class. */
    const char *symbol = strchr(heading, 'Q');
    const bool is_q = symbol && symbol[1] >= '0' && symbol[1] <= '3';
    if (is_q && symbol > heading && (symbol[-1] == 'd' || symbol[-1] == '\x94' || mentions(heading, "delta"))) {
        return AMOUNT_EACH;
    }
    if (is_q && strstr(heading, "1-Q")) {
        return AMOUNT_OVERSIZE;
    }
    const bool is_running = mentions(heading, "cumul cumm cum running");
    const bool passes = is_q || mentions(heading, "pass under finer through below lessthan smaller <");
    const bool stays = mentions(heading, "oversize coarser above larger greater r3 >") ||
                       (is_running && mentions(heading, "retain ret residue over")) ||
                       (strchr(heading, '%') && has_token(heading, "over"));
    if (passes || stays || is_running) {
        return passes == stays ? AMOUNT_RUNNING : (passes ? AMOUNT_PASSING : AMOUNT_OVERSIZE);
    }
    const bool is_each =
        mentions(heading, "retain each class differential diff individual frequency fraction between p3 %chan") ||
        starts_with(heading, "q(%") || density_of(heading) != PER_CLASS;
    return is_each && !mentions(heading, "total sum") ? AMOUNT_EACH : AMOUNT_UNSAID;
}

amount_heading amount_heading_of(const char *heading) {
    amount_heading h = {.kind = kind_of(heading)};
    h.has_mass_unit = find_unit(heading, MASS, &h.mass_unit);
    h.is_count = !h.has_mass_unit && mentions(heading, "number count q0 p0 noofparticles no.ofparticles");
    h.is_amount = h.is_count || speaks_of_amounts(heading);
    h.is_percent = mentions(heading, "% percent pct");
    h.is_fraction = !h.is_percent && !h.has_mass_unit && mentions(heading, "fraction");
    h.is_gross = mentions(
        heading, "gross tare tray empty withsieve sieve+ +sieve sieveand andsieve sievemass sieveweight ofsieve");
    h.density = density_of(heading);
    h.is_amount = h.is_amount || h.density != PER_CLASS;
    h.is_surface = mentions(heading, "p2 q2 surface area") && !h.has_mass_unit;
    h.foreign = mentions(heading, "intensity") ? "intensity" : (mentions(heading, "p1 q1 length") ? "length" : NULL);
    if (!h.is_count && h.density == PER_CLASS && !h.is_surface && !h.foreign) {
        h.rank = mentions(heading, "p3 q3") ? 2 : 1;
    }
    return h;
}
