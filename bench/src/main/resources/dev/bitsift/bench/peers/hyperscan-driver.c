/* Times Hyperscan on bit patterns. Usage: driver TEXT_FILE MILLISECONDS < patterns, one string of 0 and 1 a line.
 * Prints "matches expressions best" for each: the nanoseconds of its best pass with the eight shifts as expressions,
 * and under the faster of that and literals. */
#define _GNU_SOURCE
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* The pattern at one shift, as bytes. Only the first and last can be partial. */
struct row {
    unsigned char *value, *mask;
    int length, head, whole;
};

static struct row rows[8];
static unsigned char *text;
static long text_length, matches;
static const unsigned ids[8] = {0, 1, 2, 3, 4, 5, 6, 7};

static void fail(const char *why) {
    fflush(stdout);
    fprintf(stderr, "%s\n", why);
    exit(2);
}

static void lay_out(const char *bits, int m) {
    for (int s = 0; s < 8; s++) {
        struct row *r = &rows[s];
        r->length = (s + m + 7) / 8;
        r->value = calloc(r->length, 1);
        r->mask = calloc(r->length, 1);
        for (int i = 0; i < m; i++) {
            r->mask[(s + i) / 8] |= 0x80 >> (s + i) % 8;
            r->value[(s + i) / 8] |= (bits[i] == '1' ? 0x80 : 0) >> (s + i) % 8;
        }
        r->head = s > 0;
        r->whole = (s + m) / 8 - r->head;
    }
}

static int count_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *unused) {
    matches++;
    return 0;
}

static int check_edges(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *unused) {
    const struct row *r = &rows[id];
    long start = (long)to - r->whole - r->head;
    int last = r->length - 1;
    matches += start >= 0 && start + r->length <= text_length && (text[start] & r->mask[0]) == r->value[0]
            && (text[start + last] & r->mask[last]) == r->value[last];
    return 0;
}

/* Partial bytes become character classes, so that Hyperscan does all the work. */
static hs_database_t *as_expressions(void) {
    char *expressions[8];
    for (int s = 0; s < 8; s++) {
        size_t size;
        FILE *out = open_memstream(&expressions[s], &size);
        for (int i = 0; i < rows[s].length; i++) {
            fputc('[', out);
            for (int c = 0; c < 256; c++)
                if ((c & rows[s].mask[i]) == rows[s].value[i]) fprintf(out, "\\x%02X", c);
            fputc(']', out);
        }
        fclose(out);
    }
    hs_database_t *database;
    hs_compile_error_t *error;
    if (hs_compile_multi((const char *const *)expressions, NULL, ids, 8, HS_MODE_BLOCK, NULL, &database, &error))
        fail(error->message);
    return database;
}

/* The whole bytes become literals, Hyperscan's fastest path, and the callback checks the partial ones. */
static hs_database_t *as_literals(void) {
    const char *literals[8];
    size_t lengths[8];
    const unsigned flags[8] = {0};
    for (int s = 0; s < 8; s++) {
        literals[s] = (const char *)rows[s].value + rows[s].head;
        lengths[s] = rows[s].whole;
    }
    hs_database_t *database;
    hs_compile_error_t *error;
    return hs_compile_lit_multi(literals, flags, ids, lengths, 8, HS_MODE_BLOCK, NULL, &database, &error) ? NULL : database;
}

static long nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}

/* -1 if the scan fails, as it does for some long literals on text with long runs. */
static long best_pass(hs_database_t *database, match_event_handler handler, long budget) {
    hs_scratch_t *scratch = NULL;
    if (hs_alloc_scratch(database, &scratch)) fail("cannot allocate scratch space");
    long best = -1, deadline = nanos() + budget;
    for (int pass = 0; pass < 2 || nanos() < deadline; pass++) {
        matches = 0;
        long began = nanos();
        if (hs_scan(database, (const char *)text, text_length, 0, scratch, handler, NULL)) {
            best = -1;
            break;
        }
        long took = nanos() - began;
        if (best < 0 || took < best) best = took;
    }
    hs_free_scratch(scratch);
    hs_free_database(database);
    return best;
}

int main(int argc, char **argv) {
    FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
    if (!file || fseek(file, 0, SEEK_END)) fail("cannot open the text");
    text_length = ftell(file);
    text = malloc(text_length);
    rewind(file);
    if (fread(text, 1, text_length, file) != (size_t)text_length) fail("cannot read the text");
    long budget = atol(argv[2]) * 1000000L;

    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, stdin) > 0) {
        int m = strspn(line, "01");
        lay_out(line, m);
        long expressions = best_pass(as_expressions(), count_match, budget), best = expressions, found = matches;
        if (expressions < 0) fail("the scan failed");
        hs_database_t *literals = m >= 15 ? as_literals() : NULL;
        long other = literals ? best_pass(literals, check_edges, budget) : -1;
        if (other >= 0 && matches != found) fail("literals and expressions disagree");
        if (other >= 0 && other < best) best = other;
        printf("%ld %ld %ld\n", found, expressions, best);
    }
    return 0;
}
