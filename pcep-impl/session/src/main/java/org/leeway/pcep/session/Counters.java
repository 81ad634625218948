package org.leeway.pcep.session;

/**
 * What has passed in a session, in messages unless stated. The names are those of RFC 9826.
 *
 * @param unknownRcvd messages of an unknown type
 * @param corruptRcvd messages that could not be decoded
 * @param unknownSrpFlagsRcvd SRP objects with flags that were unknown, and ignored (RFC 8786)
 * @param unknownObjectsSkipped objects that were unknown, and optional or in a report without RELAX
 */
public record Counters(long pcreqSent, long pcreqRcvd, long pcrepSent, long pcrepRcvd, long pcrptSent, long pcrptRcvd,
        long pcupdSent, long pcupdRcvd, long pcinitiateSent, long pcinitiateRcvd, long pcerrSent, long pcerrRcvd,
        long pcntfSent, long pcntfRcvd, long keepaliveSent, long keepaliveRcvd, long unknownRcvd, long corruptRcvd,
        long unknownSrpFlagsRcvd, long unknownObjectsSkipped) {
}
