// Every limit of the analysis, in the order of docs/limits.md, which says what happens at each. They count work and
// never time, so that every host and computer comes to the same verdict. Add one only where no visited set can end a search.

// Types. A generic can make ever new types as it is opened.

/** The compiler suspects a generic of expanding once it has met it at this many depths. */
export const UNSUSPECTED_DEPTHS = 3;
/** How many further instances of a suspected generic one walk opens. */
export const MOST_INSTANCES_OF_ONE_GENERIC = 200;
/** For the expansions that repeat no declaration, such as those through tuples or through ever new keys. */
export const MOST_INSTANCES = 5000;
export const MOST_INSTANCES_AROUND_SECRETS = 2000;
export const DEEPEST_CONTAINER = 12;

// Flow. A loop or a recursion can make ever larger values.

export const MOST_PIECES = 256;
/** The total size of the answers that are worked out again for one sink: some seconds of work. */
export const MOST_FLOW_WORK = 600_000;
export const DEEPEST_VALUE = 6;
export const LARGEST_VALUE = 600;
export const LONGEST_PATH = 4;
/** Of the parts of one function's parameters that reach sinks. A function that walks a tree makes ever more. */
export const MOST_DEEP_PARTS = 32;
export const LONGEST_TUPLE = 16;
export const DEEPEST_SECRET = 4;

// Sets of strings. An automaton can grow exponentially, and a function is read again for each call.

export const MOST_STATES = 1500;
export const MOST_REQUIRED_ROUNDS = 40;
export const MOST_OPTIONAL_ROUNDS = 8;
export const MOST_LISTED = 256;
/** An automaton is built from those of its inputs, on the call stack. */
export const DEEPEST_SET = 300;
export const MOST_TEXT_QUESTIONS = 2000;
export const DEEPEST_TEXT_QUESTION = 150;

// The interpreter. A parser may never end.

export const MOST_STEPS = 50_000;
export const DEEPEST_RUN = 250;
/** Of a string, an array, a set or a map. */
export const LONGEST_COLLECTION = 10_000;
export const MOST_BIGINT_BITS = 4096;
export const MOST_ARGUMENTS = 256;
export const LONGEST_PATTERN = 2000;
export const DEEPEST_MATCH = 600;
export const LONGEST_REPLACEMENT = 200;
export const DEEPEST_JSON = 32;
export const MOST_ANCESTORS = 8;
export const DEEPEST_CONSTANT = 8;
export const LARGEST_CONSTANT = 10_000;

// Suggestions.

export const MOST_MODEL_FILES = 8;
