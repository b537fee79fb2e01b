/* A choice among methods is one list of X(constant, word, ...). Its enum, its words on the command line, the check of
 * its range and its constants all come from that list. A list only grows at its end. The word "" cannot be typed. */
#ifndef FBR_CHOICE_H
#define FBR_CHOICE_H

#define FBR_FIRST(first, ...) first
#define FBR_SECOND(first, second, ...) second
#define FBR_THIRD(first, second, third, ...) third

#define FBR_CHOICE_CONSTANT(...) FBR_FIRST(__VA_ARGS__, 0),
#define FBR_CHOICE_WORD(...) FBR_SECOND(__VA_ARGS__, 0),
#define FBR_CHOICE_AUTHORS(...) FBR_THIRD(__VA_ARGS__, 0),
#define FBR_CHOICE_ONE(...) +1 /* NOLINT(bugprone-macro-parentheses): a term of the sum below */
#define FBR_CHOICE_COUNT(list) (0 list(FBR_CHOICE_ONE))

#endif
