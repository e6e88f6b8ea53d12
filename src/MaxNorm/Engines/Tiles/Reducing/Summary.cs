using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// All that is kept of a reduced region. For its parent it has a spanning forest of the terms between its rim and the
/// grounds. For each of its dependents it has the <i>decider</i>: the rim node or ground whose label decides the dependent's.
/// </summary>
internal readonly unsafe struct Summary
{
    public readonly LabelIndex LabelIndex;

    /// <summary>Whether a decider takes 32 bits rather than 16.</summary>
    public readonly bool HasWideDeciders;

    public readonly bool IsBinary;

    /// <summary>With even ties, the tiebreak of each deferred term.</summary>
    public readonly UncheckedSpan<uint> Tiebreaks;

    private readonly SummaryHead* head;
    private readonly UncheckedSpan<byte> deferred;
    private readonly UncheckedSpan<byte> deciders;
    private readonly UncheckedSpan<byte> labels;

    /// <summary>Finds the summary of one of a tier's regions in a workspace.</summary>
    public Summary(byte* memory, in TilePlan plan, in Tier tier, long index)
    {
        var arena = new Arena(memory + tier.Offset + (index * tier.SummaryBytes));
        this = new Summary(ref arena, plan, tier);
    }

    public Summary(ref Arena arena, in TilePlan plan, in Tier tier)
        : this(ref arena, tier, plan.IsBinary, DeferredTerm.Bytes(plan.KeyBytes), plan.HasEvenTies)
    {
    }

    public Summary(ref Arena arena, in Tier tier, bool isBinary, int bytesPerTerm, bool hasTiebreaks)
    {
        IsBinary = isBinary;
        LabelIndex = new LabelIndex(IsBinary, (int)tier.Grounds);
        HasWideDeciders = DeciderBytes(tier, isBinary) == sizeof(uint);
        head = arena.Take<SummaryHead>(1).Start;
        deferred = arena.Take<byte>(tier.Rim * bytesPerTerm);
        if (hasTiebreaks) Tiebreaks = arena.Take<uint>(tier.Rim);
        deciders = arena.Take<byte>(tier.Dependents * DeciderBytes(tier, isBinary));

        // Vector code reads whole words of a tile's grounds.
        labels = arena.Take<byte>((LabelCount(tier, isBinary) + LaneBits.Word) * (IsBinary ? 1 : sizeof(uint)));
    }

    public ref SummaryHead Head
    {
        [MethodImpl(Compile.Inline)]
        get => ref *head;
    }

    /// <summary>With many labels, the label of each ground and rim node, by its number.</summary>
    public UncheckedSpan<uint> NodeLabels
    {
        [MethodImpl(Compile.Inline)]
        get => labels.As<uint>().From(LabelIndex.OfFirstRimNode);
    }

    /// <summary>With two labels, the label of each signed ground and rim node, by its bits.</summary>
    public UncheckedSpan<byte> SignedLabels
    {
        [MethodImpl(Compile.Inline)]
        get => labels.From(LabelIndex.OfFirstRimNode);
    }

    /// <summary>The room of a tile's deciders, in which its <see cref="KeyStash{TKey}"/> waits until it is reduced.</summary>
    public UncheckedSpan<byte> Stash => deciders;

    public static int DeciderBytes(in Tier tier, bool isBinary) =>
        LabelCount(tier, isBinary) > 1 << 16 ? sizeof(uint) : sizeof(ushort);

    public static long Bytes(in TilePlan plan, in Tier tier)
    {
        Arena arena = default;
        _ = new Summary(ref arena, plan, tier);
        return arena.Bytes;
    }

    /// <summary>The spanning forest's terms, from dearest to cheapest.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<DeferredTerm<TKey>> Deferred<TKey>()
        where TKey : unmanaged => deferred.As<DeferredTerm<TKey>>();

    /// <summary>Each dependent's decider, as an index into <see cref="Labels{TStored}"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<TDecider> Deciders<TDecider>()
        where TDecider : unmanaged => deciders.As<TDecider>();

    /// <summary>The labels of the grounds and the rim: bytes if they are two, and otherwise 32 bits.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<TStored> Labels<TStored>()
        where TStored : unmanaged => labels.As<TStored>();

    /// <summary>The label of a rim node or a ground.</summary>
    [MethodImpl(Compile.Inline)]
    public uint LabelOf(SignedNode node) => IsBinary ? SignedLabels[node.Bits] : NodeLabels[node.Node.Number];

    /// <summary>Gives a rim node or a ground its label.</summary>
    /// <returns>The bits of the label that changed.</returns>
    [MethodImpl(Compile.Inline)]
    public uint SetLabel(Node node, uint label)
    {
        uint before = LabelOf(node.Signed);
        if (IsBinary)
        {
            SignedLabels[2 * node.Number] = (byte)label;
            SignedLabels[(2 * node.Number) + 1] = (byte)(label ^ 1);
        }
        else
        {
            NodeLabels[node.Number] = label;
        }

        return before ^ label;
    }

    [MethodImpl(Compile.Inline)]
    public SignedNode DeciderOf(nint dependent) => LabelIndex.NodeAt(LabelIndexOf(dependent));

    [MethodImpl(Compile.Inline)]
    public uint LabelOfDependent(nint dependent)
    {
        nint decider = LabelIndexOf(dependent);
        return IsBinary ? labels[decider] : Labels<uint>()[decider];
    }

    /// <summary>Writes the labels of consecutive dependents.</summary>
    /// <typeparam name="TStored">The type of <see cref="Labels{TStored}"/>.</typeparam>
    /// <typeparam name="TLabel">The type to write.</typeparam>
    [MethodImpl(Compile.Inline)]
    public void CopyLabels<TStored, TLabel>(long first, long count, UncheckedSpan<TLabel> to)
        where TStored : unmanaged
        where TLabel : unmanaged
    {
        if (HasWideDeciders) Lookup.Copy(Deciders<uint>().From((nint)first), (nint)count, Labels<TStored>(), to);
        else Lookup.Copy(Deciders<ushort>().From((nint)first), (nint)count, Labels<TStored>(), to);
    }

    private static long LabelCount(in Tier tier, bool isBinary) => (tier.Grounds + tier.Rim) * (isBinary ? 2 : 1);

    [MethodImpl(Compile.Inline)]
    private nint LabelIndexOf(nint dependent) =>
        (nint)(HasWideDeciders ? Deciders<uint>()[dependent] : Deciders<ushort>()[dependent]);
}

/// <summary>The part of a <see cref="Summary"/> whose size is fixed.</summary>
internal struct SummaryHead
{
    /// <summary>The dearest cost that the region's terms alone make every labeling pay.</summary>
    public Bottleneck Bottleneck;

    public int Rim;
    public int DeferredCount;

    /// <summary>Whether its deciders or its rim's labels have changed since its dependents last got their labels.</summary>
    public bool IsStale;

    /// <summary>In a fresh solve with even ties, whether a tile that is not yet reduced has a stash.</summary>
    public bool HasStash;

    public KeyRange StashRange;
}

/// <summary>
/// Says where a summary has the label of a rim node or a ground. Two labels are stored for each parity, so that painting needs
/// no flip. Many labels have no parity, and are stored once.
/// </summary>
internal readonly struct LabelIndex(bool isBinary, int grounds)
{
    public readonly nint OfFirstRimNode = isBinary ? 2 * grounds : grounds;

    private readonly int parityShift = isBinary ? 0 : 1;

    [MethodImpl(Compile.Inline)]
    public nint Of(SignedNode node) => (node.Bits >> parityShift) + OfFirstRimNode;

    [MethodImpl(Compile.Inline)]
    public SignedNode NodeAt(nint index) => new((index - OfFirstRimNode) << parityShift);
}
