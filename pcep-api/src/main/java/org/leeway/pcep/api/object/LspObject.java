package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.SymbolicPathNameTlv;
import org.leeway.pcep.api.tlv.Tlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;

/** Identifies an LSP and carries its state (RFC 8231 section 7.3). */
public record LspObject(ObjectFlags flags, int plspId, int bits, List<Tlv> tlvs) implements PcepObject, TlvHolder {
    public static final int CLASS = 32;
    /** The highest PLSP-ID that an LSP can have; the next is reserved. */
    public static final int MAX_PLSP_ID = 0xFFFFE;

    private static final int DELEGATE = 0x01;
    private static final int SYNC = 0x02;
    private static final int REMOVE = 0x04;
    private static final int ADMINISTRATIVE = 0x08;
    private static final int OPERATIONAL = 0x70;
    private static final int OPERATIONAL_SHIFT = 4;
    private static final int CREATE = 0x80;
    private static final int PCE_ALLOCATION = 0x800;
    private static final List<OperationalStatus> STATUSES = List.of(OperationalStatus.values());

    public LspObject {
        requireNonNull(flags);
        Require.unsigned("plspId", plspId, 20);
        Require.unsigned("bits", bits, 12);
        tlvs = List.copyOf(tlvs);
    }

    /** Returns an LSP object that is down and has no flag of its own set. */
    public static LspObject of(final int plspId) {
        return new LspObject(ObjectFlags.REQUIRED, plspId, 0, List.of());
    }

    /** Whether the PCE controls the LSP. */
    public boolean delegate() {
        return (bits & DELEGATE) != 0;
    }

    public LspObject withDelegate(final boolean value) {
        return new LspObject(flags, plspId, Fields.with(bits, DELEGATE, value), tlvs);
    }

    /** Whether the report is part of state synchronization. */
    public boolean sync() {
        return (bits & SYNC) != 0;
    }

    public LspObject withSync(final boolean value) {
        return new LspObject(flags, plspId, Fields.with(bits, SYNC, value), tlvs);
    }

    /** Whether the LSP, or one of its paths, is gone from the PCC. */
    public boolean remove() {
        return (bits & REMOVE) != 0;
    }

    public LspObject withRemove(final boolean value) {
        return new LspObject(flags, plspId, Fields.with(bits, REMOVE, value), tlvs);
    }

    /** Whether the LSP is meant to be active. */
    public boolean administrative() {
        return (bits & ADMINISTRATIVE) != 0;
    }

    public LspObject withAdministrative(final boolean value) {
        return new LspObject(flags, plspId, Fields.with(bits, ADMINISTRATIVE, value), tlvs);
    }

    /** Whether a PCE created the LSP (RFC 8281 section 5.3.1). */
    public boolean create() {
        return (bits & CREATE) != 0;
    }

    public LspObject withCreate(final boolean value) {
        return new LspObject(flags, plspId, Fields.with(bits, CREATE, value), tlvs);
    }

    /** Whether the binding is one that the PCE allocates, as a central controller (RFC 9604 section 8). */
    public boolean pceAllocation() {
        return (bits & PCE_ALLOCATION) != 0;
    }

    public OperationalStatus operational() {
        return STATUSES.get(Math.min((bits & OPERATIONAL) >> OPERATIONAL_SHIFT, STATUSES.size() - 1));
    }

    public LspObject withOperational(final OperationalStatus value) {
        return new LspObject(flags, plspId, bits & ~OPERATIONAL | value.ordinal() << OPERATIONAL_SHIFT, tlvs);
    }

    /** Returns the symbolic path name, which a PCC need send only in the first report. */
    public Optional<String> name() {
        return tlv(SymbolicPathNameTlv.class).map(SymbolicPathNameTlv::name);
    }

    /** Returns a copy with a symbolic path name added. */
    public LspObject withName(final String name) {
        return withTlv(new SymbolicPathNameTlv(name));
    }

    public Optional<LspIdentifiersTlv> identifiers() {
        return tlv(LspIdentifiersTlv.class);
    }

    public Optional<LspErrorCodeTlv> errorCode() {
        return tlv(LspErrorCodeTlv.class);
    }

    /** Returns the first binding label that is not being withdrawn, in the form of RFC 9604 or else the vendor form. */
    public OptionalInt bindingLabel() {
        var vendorLabel = OptionalInt.empty();
        for (Tlv tlv : tlvs) {
            if (tlv instanceof PathBindingTlv binding && !binding.remove() && binding.label().isPresent()) {
                return binding.label();
            }
            if (tlv instanceof VendorBindingTlv binding && vendorLabel.isEmpty()) {
                vendorLabel = OptionalInt.of(binding.label());
            }
        }
        return vendorLabel;
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public LspObject withTlv(final Tlv tlv) {
        return new LspObject(flags, plspId, bits, Fields.append(tlvs, tlv));
    }

    @Override
    public LspObject withFlags(final ObjectFlags newFlags) {
        return new LspObject(newFlags, plspId, bits, tlvs);
    }

    public LspObject withPlspId(final int newPlspId) {
        return new LspObject(flags, newPlspId, bits, tlvs);
    }

    public LspObject withTlvs(final List<Tlv> newTlvs) {
        return new LspObject(flags, plspId, bits, newTlvs);
    }
}
