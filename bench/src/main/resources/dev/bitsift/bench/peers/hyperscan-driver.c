/* Times Hyperscan on sets of bit patterns. Usage: driver TEXT_FILE SETS_FILE MILLISECONDS
 * Each line of SETS_FILE is one set: strings of 0 and 1, with spaces between. Each line on standard input starts a turn,
 * after which the driver prints "matches expressions best" for each set: the nanoseconds of its best pass so far with
 * every shift as an expression, and under the faster of that and literals. */
#define _GNU_SOURCE
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* A shorter pattern has a shift with no whole byte. */
#define MIN_LITERAL_BITS 15

/* A pattern at one shift, as bytes. Only the first and last can be partial. */
struct row {
    unsigned char *value, *mask;
    int length, head, whole;
};

enum { EXPRESSIONS, LITERALS, MODES };

struct set {
    struct row *rows;
    unsigned *ids;
    int count;
    hs_database_t *databases[MODES];
    long best[MODES], matches;
};

static unsigned char *text;
static long text_length, matches;
static hs_scratch_t *scratch;

static void fail(const char *why) {
    printf("%s\n", why);
    exit(2);
}

static struct row lay_out(const char *bits, int m, int shift) {
    int length = (shift + m + 7) / 8, head = shift > 0;
    struct row r = {calloc(length, 1), calloc(length, 1), length, head, (shift + m) / 8 - head};
    for (int i = 0; i < m; i++) {
        r.mask[(shift + i) / 8] |= 0x80 >> (shift + i) % 8;
        r.value[(shift + i) / 8] |= (bits[i] == '1' ? 0x80 : 0) >> (shift + i) % 8;
    }
    return r;
}

static int count_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *rows) {
    matches++;
    return 0;
}

static int check_edges(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *rows) {
    const struct row *r = (const struct row *)rows + id;
    long start = (long)to - r->whole - r->head;
    int last = r->length - 1;
    matches += start >= 0 && start + r->length <= text_length && (text[start] & r->mask[0]) == r->value[0]
            && (text[start + last] & r->mask[last]) == r->value[last];
    return 0;
}

/* Partial bytes become character classes, so that Hyperscan does all the work. */
static hs_database_t *as_expressions(const struct set *set) {
    char *expressions[set->count];
    for (int id = 0; id < set->count; id++) {
        const struct row *r = &set->rows[id];
        size_t size;
        FILE *out = open_memstream(&expressions[id], &size);
        for (int i = 0; i < r->length; i++) {
            fputc('[', out);
            for (int c = 0; c < 256; c++)
                if ((c & r->mask[i]) == r->value[i]) fprintf(out, "\\x%02X", c);
            fputc(']', out);
        }
        fclose(out);
    }
    hs_database_t *database;
    hs_compile_error_t *error;
    if (hs_compile_multi((const char *const *)expressions, NULL, set->ids, set->count, HS_MODE_BLOCK, NULL, &database, &error))
        fail(error->message);
    return database;
}

/* The whole bytes become literals, Hyperscan's fastest path, and the callback checks the partial ones. */
static hs_database_t *as_literals(const struct set *set) {
    const char *literals[set->count];
    size_t lengths[set->count];
    unsigned flags[set->count];
    for (int id = 0; id < set->count; id++) {
        literals[id] = (const char *)set->rows[id].value + set->rows[id].head;
        lengths[id] = set->rows[id].whole;
        flags[id] = 0;
    }
    hs_database_t *database;
    hs_compile_error_t *error;
    return hs_compile_lit_multi(literals, flags, set->ids, lengths, set->count, HS_MODE_BLOCK, NULL, &database, &error)
            ? NULL : database;
}

static struct set compile(char *line) {
    struct set set = {.best = {-1, -1}, .matches = -1};
    int all_long = 1;
    for (char *bits = strtok(line, " \r\n"); bits; bits = strtok(NULL, " \r\n")) {
        set.rows = realloc(set.rows, (set.count + 8) * sizeof *set.rows);
        set.ids = realloc(set.ids, (set.count + 8) * sizeof *set.ids);
        for (int shift = 0; shift < 8; shift++, set.count++) {
            set.rows[set.count] = lay_out(bits, strlen(bits), shift);
            set.ids[set.count] = set.count;
        }
        all_long &= strlen(bits) >= MIN_LITERAL_BITS;
    }
    if (all_long) set.databases[LITERALS] = as_literals(&set);
    set.databases[EXPRESSIONS] = as_expressions(&set);
    for (int mode = 0; mode < MODES; mode++)
        if (set.databases[mode] && hs_alloc_scratch(set.databases[mode], &scratch)) fail("cannot allocate scratch space");
    return set;
}

static long nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}

static void time_a_pass(struct set *set, int mode) {
    match_event_handler handler = mode == LITERALS ? check_edges : count_match;
    matches = 0;
    long began = nanos();
    if (hs_scan(set->databases[mode], (const char *)text, text_length, 0, scratch, handler, set->rows)) {
        /* Some long literals fail on text with long runs. */
        if (mode == EXPRESSIONS) fail("the scan failed");
        set->databases[mode] = NULL;
        return;
    }
    long took = nanos() - began;
    if (set->matches >= 0 && matches != set->matches) fail("literals and expressions disagree");
    set->matches = matches;
    if (set->best[mode] < 0 || took < set->best[mode]) set->best[mode] = took;
}

/* All the other sets come between two passes for one, so the branch predictor cannot learn it. */
static void take_turn(struct set *sets, int count, long budget) {
    for (int mode = 0; mode < MODES; mode++) {
        long deadline = nanos() + budget;
        int tried;
        do {
            tried = 0;
            for (int i = 0; i < count; i++)
                if (sets[i].databases[mode]) time_a_pass(&sets[i], mode), tried++;
        } while (tried && nanos() < deadline);
    }
    for (int i = 0; i < count; i++) {
        long expressions = sets[i].best[EXPRESSIONS], literals = sets[i].best[LITERALS];
        long best = literals >= 0 && literals < expressions ? literals : expressions;
        printf("%ld %ld %ld\n", sets[i].matches, expressions, best);
    }
    fflush(stdout);
}

static void read_text(const char *name) {
    FILE *file = fopen(name, "rb");
    if (!file || fseek(file, 0, SEEK_END)) fail("cannot open the text");
    text_length = ftell(file);
    text = malloc(text_length);
    rewind(file);
    if (fread(text, 1, text_length, file) != (size_t)text_length) fail("cannot read the text");
}

int main(int argc, char **argv) {
    FILE *file = argc == 4 ? fopen(argv[2], "r") : NULL;
    if (!file) fail("cannot open the sets");
    read_text(argv[1]);

    struct set *sets = NULL;
    int count = 0;
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, file) > 0) {
        sets = realloc(sets, (count + 1) * sizeof *sets);
        sets[count++] = compile(line);
    }
    while (getline(&line, &capacity, stdin) > 0) take_turn(sets, count, atol(argv[3]) * 1000000L);
    return 0;
}
