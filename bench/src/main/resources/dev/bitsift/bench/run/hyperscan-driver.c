/* Times Hyperscan on bit patterns as JMH times a Java search.
 *
 * Usage: driver VECTOR_BITS ROUND_BYTES ITERATIONS MILLISECONDS
 * With VECTOR_BITS alone, it prints Hyperscan's version and the instruction set that it would use.
 *
 * Standard input begins with a line "SETS JOBS TEXT_BYTES". Each set of patterns follows on a line, as strings of 0 and
 * 1. Then comes a line "SET OFFSET LENGTH MATCHES" for each job, and then the bytes of the text. An iteration runs whole
 * rounds of jobs until its time is up. CellProcess.java describes the output and the pauses. */
#define _GNU_SOURCE
#include <hs/hs.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* A pattern at one of its eight shifts is a row of bytes, of which the first and the last may be partial. Hyperscan
 * matches whole bytes, so there are several ways to spell a row, and their speeds differ several times over.
 *
 * Spelling n, from 0 to 4, gives Hyperscan literals. A partial byte with up to n free bits is written out in all of its
 * values. One with more is left out, and the callback checks it. The last spelling is a regular expression, in which a
 * partial byte is a character class. */
enum { MOST_FREE_BITS = 4, CLASSES, SPELLINGS };

/* A spelling with more literals than this takes long to compile, and is not tried. */
#define MAX_LITERALS 16384
/* A spelling is chosen by the first jobs, which are enough to use every set. */
#define SAMPLED_JOBS 64
/* Each spelling counts at its best of several passes, unless they are so slow that one is steady enough. */
#define CHOOSING_PASSES 5
#define CHOOSING_NANOS 500000000L

struct row {
    unsigned char *value, *mask;
    int length;
};

struct spelling {
    hs_database_t *database; /* It is NULL if the spelling is not possible, or has been ruled out. */
    int *ends;               /* For each row, this is how many of its bytes lie before the end of a reported match. */
    int checks_edges;        /* Whether some partial byte is left to the callback. */
    const struct row *rows;
    long nanos;
};

struct set {
    struct row *rows;
    int count, chosen;
    struct spelling spellings[SPELLINGS];
};

struct job {
    long set, offset, length, matches;
};

/* The expressions that one spelling gives to Hyperscan's compiler. The id of each is its row. A literal is written as an
 * expression too, because a scan for long pure literals can fail on text with long runs. */
struct expressions {
    char *texts[MAX_LITERALS];
    unsigned ids[MAX_LITERALS], count;
};

/* The library picks its widest code by itself. These are its narrower versions, which only a static link finds. */
extern __typeof__(hs_scan) avx2_hs_scan __attribute__((weak)), corei7_hs_scan __attribute__((weak));

static __typeof__(hs_scan) *scan = hs_scan;
static hs_platform_info_t platform;
static hs_scratch_t *scratch;
static struct set *sets;
static struct job *jobs;
static int set_count, job_count;
static const unsigned char *whole_text, *text;
static long text_length, matches;

static void stop(const char *word, const char *why) {
    printf("%s %s\n", word, why);
    exit(0);
}

static void fail(const char *why) {
    stop("failed", why);
}

static void hold_to_width(int bits) {
    hs_populate_platform(&platform);
    unsigned long long allowed = bits >= 512 ? ~0ULL : bits >= 256 ? HS_CPU_FEATURES_AVX2 : 0;
    if (platform.cpu_features & ~allowed) {
        platform.cpu_features &= allowed;
        scan = bits >= 256 ? avx2_hs_scan : corei7_hs_scan;
        if (!scan) stop("skipped", "this build of Hyperscan cannot be held to the JVM's vector width");
    }
}

static void print_version(void) {
    hs_database_t *database;
    hs_compile_error_t *error;
    char *info, version[32], features[32];
    if (hs_compile("a", 0, HS_MODE_BLOCK, &platform, &database, &error) || hs_database_info(database, &info)
            || sscanf(info, "Version: %31s Features: %31s", version, features) != 2)
        stop("skipped", "Hyperscan does not run on this CPU");
    /* With no features, the next word of the line is read in their place. */
    printf("%s (%s%s)\n", version, scan == hs_scan ? "" : "held to ", strcmp(features, "Mode:") ? features : "128 bits");
}

static struct row lay_out(const char *bits, int shift) {
    int m = strlen(bits), length = (shift + m + 7) / 8;
    struct row row = {calloc(length, 1), calloc(length, 1), length};
    for (int i = 0; i < m; i++) {
        row.mask[(shift + i) / 8] |= 0x80 >> (shift + i) % 8;
        row.value[(shift + i) / 8] |= (bits[i] == '1' ? 0x80 : 0) >> (shift + i) % 8;
    }
    return row;
}

static int fits(const struct row *row, int at, int byte) {
    return (byte & row->mask[at]) == row->value[at];
}

static int free_bits(const struct row *row, int at) {
    return 8 - __builtin_popcount(row->mask[at]);
}

static int add(struct expressions *all, int id, char *expression) {
    if (all->count == MAX_LITERALS) return 0;
    all->texts[all->count] = expression;
    all->ids[all->count++] = id;
    return 1;
}

static int add_classes(struct expressions *all, int id, const struct row *row) {
    char *expression;
    size_t length;
    FILE *out = open_memstream(&expression, &length);
    for (int at = 0; at < row->length; at++) {
        fputc('[', out);
        for (int byte = 0; byte < 256; byte++)
            if (fits(row, at, byte)) fprintf(out, "\\x%02X", byte);
        fputc(']', out);
    }
    fclose(out);
    return add(all, id, expression);
}

/* Adds the row's bytes from first to last, once for each value that those two can have. */
static int add_literals(struct expressions *all, int id, const struct row *row, int first, int last) {
    for (int head = 0; head < 256; head++) {
        for (int tail = 0; tail < 256 && fits(row, first, head); tail++) {
            if (!fits(row, last, tail) || (first == last && tail != head)) continue;
            char *literal = malloc(4 * (last - first + 1) + 1);
            for (int at = first; at <= last; at++)
                sprintf(literal + 4 * (at - first), "\\x%02X", at == first ? head : at == last ? tail : row->value[at]);
            if (!add(all, id, literal)) return 0;
        }
    }
    return 1;
}

/* Returns 0 if the spelling leaves some row without a byte, or needs too many literals. */
static int spell(struct set *set, int way, struct expressions *all) {
    int *ends = set->spellings[way].ends = malloc(set->count * sizeof *ends);
    for (int id = 0; id < set->count; id++) {
        const struct row *row = &set->rows[id];
        if (way == CLASSES) {
            ends[id] = row->length;
            if (!add_classes(all, id, row)) return 0;
        } else {
            int first = free_bits(row, 0) > way;
            ends[id] = row->length - (free_bits(row, row->length - 1) > way);
            set->spellings[way].checks_edges |= first || ends[id] < row->length;
            if (first >= ends[id] || !add_literals(all, id, row, first, ends[id] - 1)) return 0;
        }
    }
    return 1;
}

static void compile(struct set *set, int way) {
    static struct expressions all;
    struct spelling *spelling = &set->spellings[way];
    hs_compile_error_t *error;
    spelling->rows = set->rows;
    if (!spell(set, way, &all) || hs_compile_multi((const char *const *)all.texts, NULL, all.ids, all.count, HS_MODE_BLOCK,
                                                   &platform, &spelling->database, &error))
        spelling->database = NULL;
    else if (hs_alloc_scratch(spelling->database, &scratch))
        fail("Hyperscan cannot allocate its scratch space");
    while (all.count > 0) free(all.texts[--all.count]);
}

static int count_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *context) {
    matches++;
    return 0;
}

static int check_edges(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *context) {
    const struct spelling *spelling = context;
    const struct row *row = &spelling->rows[id];
    long start = (long)to - spelling->ends[id];
    int last = row->length - 1;
    matches += start >= 0 && start + last < text_length && fits(row, 0, text[start]) && fits(row, last, text[start + last]);
    return 0;
}

static long nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}

static void run(const struct job *job, int way) {
    struct spelling *spelling = &sets[job->set].spellings[way];
    text = whole_text + job->offset;
    text_length = job->length;
    matches = 0;
    match_event_handler callback = spelling->checks_edges ? check_edges : count_match;
    if (scan(spelling->database, (const char *)text, text_length, 0, scratch, callback, spelling))
        fail("Hyperscan's scan failed");
    if (matches != job->matches) fail("Hyperscan's count is wrong");
}

/* Times one spelling of every set. The jobs run in their usual order, so that a branch predictor cannot learn them. */
static void time_spelling(int way) {
    long *took = calloc(set_count, sizeof *took);
    for (int i = 0; i < job_count && i < SAMPLED_JOBS; i++) {
        long began = nanos();
        if (sets[jobs[i].set].spellings[way].database) run(&jobs[i], way);
        took[jobs[i].set] += nanos() - began;
    }
    for (int i = 0; i < set_count; i++) {
        struct spelling *spelling = &sets[i].spellings[way];
        if (!spelling->nanos || took[i] < spelling->nanos) spelling->nanos = took[i];
    }
    free(took);
}

/* Picks the fastest spelling so far. With prune, it also rules out those that are too slow to win in a later pass. */
static void pick_fastest(struct set *set, int prune) {
    long best = LONG_MAX;
    for (int way = 0; way < SPELLINGS; way++) {
        if (set->spellings[way].database && set->spellings[way].nanos < best) {
            best = set->spellings[way].nanos;
            set->chosen = way;
        }
    }
    if (best == LONG_MAX) fail("Hyperscan takes no spelling of these patterns");
    for (int way = 0; prune && way < SPELLINGS; way++)
        if (set->spellings[way].nanos > 3 * best) set->spellings[way].database = NULL;
}

/* Gives each set the spelling that is fastest on its own jobs, and reports how many the first set had. */
static void choose_spellings(void) {
    int possible = 0;
    for (int way = 0; way < SPELLINGS; way++) possible += sets[0].spellings[way].database != NULL;
    printf("figure spellings %d\n", possible);
    long deadline = nanos() + CHOOSING_NANOS;
    for (int pass = 0; pass < CHOOSING_PASSES && nanos() < deadline; pass++) {
        for (int way = 0; way < SPELLINGS; way++) time_spelling(way);
        /* The first pass also pays for bringing the tables into the cache, so it rules out nothing. */
        for (int i = 0; i < set_count; i++) pick_fastest(&sets[i], pass > 0);
    }
}

static double iteration(long round_bytes, long budget) {
    static int next;
    long began = nanos(), bytes = 0, took;
    do {
        for (long end = bytes + round_bytes; bytes < end; next = (next + 1) % job_count) {
            run(&jobs[next], sets[jobs[next].set].chosen);
            bytes += jobs[next].length;
        }
    } while ((took = nanos() - began) < budget);
    return (double)bytes / took;
}

static char *read_line(void) {
    static char *line;
    static size_t capacity;
    if (getline(&line, &capacity, stdin) <= 0) fail("the driver's input ends too soon");
    return line;
}

static void read_set(struct set *set) {
    for (char *bits = strtok(read_line(), " \n"); bits; bits = strtok(NULL, " \n")) {
        set->rows = realloc(set->rows, (set->count + 8) * sizeof *set->rows);
        for (int shift = 0; shift < 8; shift++) set->rows[set->count++] = lay_out(bits, shift);
    }
}

static void read_input(void) {
    size_t length;
    if (sscanf(read_line(), "%d %d %zu", &set_count, &job_count, &length) != 3) fail("the driver's input is malformed");
    sets = calloc(set_count, sizeof *sets);
    jobs = calloc(job_count, sizeof *jobs);
    for (int i = 0; i < set_count; i++) read_set(&sets[i]);
    for (struct job *job = jobs; job < jobs + job_count; job++)
        if (sscanf(read_line(), "%ld %ld %ld %ld", &job->set, &job->offset, &job->length, &job->matches) != 4)
            fail("the driver's input is malformed");
    unsigned char *bytes = malloc(length);
    if (!bytes || fread(bytes, 1, length, stdin) != length) fail("the driver cannot read the text");
    whole_text = bytes;
}

static void wait_for_turn(void) {
    puts("paused");
    fflush(stdout);
    read_line();
}

int main(int argc, char **argv) {
    if (argc == 2) {
        hold_to_width(atoi(argv[1]));
        print_version();
        return 0;
    }
    if (argc != 5) fail("usage: driver VECTOR_BITS ROUND_BYTES ITERATIONS MILLISECONDS");
    read_input();
    hold_to_width(atoi(argv[1]));
    for (int i = 0; i < set_count; i++)
        for (int way = 0; way < SPELLINGS; way++) compile(&sets[i], way);

    int iterations = atoi(argv[3]);
    double speeds[iterations];
    for (int i = 0; i < iterations; i++) {
        wait_for_turn();
        /* The choice is a timing too, so it waits until no other process runs. It also serves as the warm-up. */
        if (i == 0) choose_spellings();
        speeds[i] = iteration(atol(argv[2]), atol(argv[4]) * 1000000L);
    }
    printf("figure score");
    for (int i = 0; i < iterations; i++) printf(" %.9g", speeds[i]);
    puts("");
    return 0;
}
