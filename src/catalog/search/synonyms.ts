import { stemOf, wordsOf } from './words.ts';

/** One line for each idea: the words and phrases that may stand for one another. A word may be on several lines. */
const SAME_THING = `
plog, protection log, journal, siba
clog, command log
rlog, recovery log
dlog, dsf logging area, delta save log
asso, associator
ds, data storage
ac, address converter
dib, data integrity block, utility communication block
fdt, field definition table, field definition, file layout
fcb, file control block
gcb, general control block
fst, free space table
dsst, data storage space table
ppt, parallel participant table
isn, record number, record id
rabn, block number
cid, command id
dbid, database id, database number, target id
fnr, file number
fb, format buffer
rb, record buffer
sb, search buffer
vb, value buffer
uq, uqe, user queue
cq, cqe, command queue
hq, hqe, hold queue
idt, idte, id table
mu, multiple value
pe, periodic group
ni, normal index
ui, upper index
lob, large object, blob
et, end transaction, end of transaction, commit
bt, backout, back out, rollback, roll back, undo
etid, user id, userid
ues, universal encoding support
svc, router
lwp, work pool, workpool
lbp, buffer pool
db, database, data base
nuc, nucleus, adanuc
wcp, network, net work
parm, param, parameter, keyword, setting, option
dataset, data set, dsn
dd, ddname, dd statement, dd card, dlbl
io, input output
tcp, tcpip, ip
vse, zvse
mvs, zos, z os
apf, authorized library
saf, racf, acf2, top secret, external security
2pc, two phase commit, dtp
descriptor, index, key, inverted list
memory, storage, region, getmain, getvis, ram
disk, dasd, volume
tape, cartridge
user, session, client
program, application, app
password, pwd, passphrase
cipher, encrypt, decrypt
encoding, code page, codepage, character set, charset
backup, save, back up
reorg, reorganize, reorder, defragment
cluster, sysplex, plex
version, release, level
message, msg
command, cmd, call
response, rsp, resp, rc
reply, answer, respond
max, maximum, limit, highest, at most
min, minimum, lowest, at least
size, length, how big, how large
how many, number of, count
how long, time limit, seconds, duration, time
space, room, capacity
`;

const SAME_TROUBLE = `
full, overflow, exhausted, run out, out of space, no space, no space left, no room, no more, used up, no free, fill up, too many
insufficient, not enough, too small, too little, too low, shortage, short of, run out, out of, too short, lack, exhausted
too big, too large, too long, too high, exceed, too many, larger than, longer than, greater than, oversized, not fit
invalid, wrong, bad, incorrect, illegal, not valid, malformed, faulty, erroneous
missing, not found, not exist, absent, nonexistent, no such, unknown, not defined, undefined, not find, not there
missing, omitted, forgot, not specified, not given, not supplied, required, left out
not active, inactive, down, offline, not running, unavailable, not available, not up, unreachable, not reachable
active, running, is up, online
locked, held, in use, busy, blocked, on hold, in hold, reserved
duplicate, twice, already exists, not unique, already present, more than once, dup
corrupt, damaged, broken, inconsistent, destroyed, garbled, garbage
crash, abend, abnormal end, abnormal termination, die, blow up, abort
hang, stuck, frozen, freeze, stall, wait forever, not respond
timeout, time out, time limit, expire, too long
idle, inactivity, non activity, nonactivity
denied, refused, rejected, not allowed, not permitted, forbidden, not authorized, unauthorized, prohibited
permission, authorization, authority, privilege, rights
start, startup, come up, initialize, init, bring up, boot, launch
stop, shutdown, shut down, terminate, end, halt, bring down
cancel, kill, purge
delete, remove, drop, erase, scratch
increase, enlarge, grow, extend, expand, raise, bigger
decrease, shrink, reduce, lower
change, modify, alter, update
add, insert, store
create, define
show, display, print, list
mismatch, not match, differ, different, incompatible, conflict, disagree
mutually exclusive, conflict, together, combined, both
disconnect, connection lost, link down, dropped, connection broken
connect, connection
reconnect, retry, try again
unsupported, not supported
disable, turn off, switch off, deactivate
enable, turn on, switch on, activate
finish, complete, ended
slow, performance
another, other, someone else, second
typo, misspelled, mistyped, syntax error, unknown keyword
read only, readonly
utility only, utionly
leftover, stale, left over, left behind, orphaned
not, no, never, unable, without, fail
error, fail, problem, fault, trouble
`;

export interface Idea {
  /** The token that finds every wording of the idea. No word looks like it. */
  token: string;
  /** Where the wording starts, and how many words it has. */
  at: number;
  length: number;
}

const IDEAS = new Map(
  `${SAME_THING}${SAME_TROUBLE}`
    .split('\n')
    .filter(Boolean)
    .map((line, number) => [`~${number}`, line.split(', ').map((wording) => wordsOf(wording).map(stemOf))]),
);

/** The stems of each wording of an idea. Nothing for a token that is a stem. */
export const wordingsOfIdea = (token: string): string[][] | undefined => IDEAS.get(token);

/** Words that are spelled right even where no entry has them. */
export const SYNONYM_WORDS = new Set(wordsOf(`${SAME_THING}${SAME_TROUBLE}`));

export function ideasIn(stems: string[]): Idea[] {
  const ideas: Idea[] = [];
  for (const [token, wordings] of IDEAS) {
    for (const wording of wordings) {
      for (let at = stems.indexOf(wording[0]!); at >= 0; at = stems.indexOf(wording[0]!, at + 1)) {
        if (wording.every((stem, offset) => stems[at + offset] === stem))
          ideas.push({ token, at, length: wording.length });
      }
    }
  }
  // "not running" is not about running.
  return ideas.filter(
    ({ at, length }) =>
      length > 1 ||
      !ideas.some((other) => other.length > 1 && other.at + other.length - 1 === at && stems[other.at] === 'not'),
  );
}
