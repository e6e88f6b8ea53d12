using System.Numerics;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

/// <summary>Chooses the costs and the labeler for a watershed, and solves it.</summary>
internal sealed unsafe class Flooding
{
    private readonly Job job;
    private readonly byte* inside;
    private readonly Markers markers;
    private readonly PinnedImage labels;

    /// <summary>What the labeler writes: the caller's labels, unless they have gaps.</summary>
    private readonly PinnedImage flatLabels;

    public Flooding(Job job, PinnedImage markers, PinnedImage labels)
    {
        (this.job, this.labels) = (job, labels);
        inside = job.Inside is { } flags ? flags.Start : null;
        PinnedImage flatMarkers = Markers.Prepare(job, markers);
        this.markers = new Markers((int*)flatMarkers.Start);

        // A solve has read every marker before it writes a label, so a copy of the markers can take the labels.
        flatLabels = !labels.Layout.HasGaps ? labels : flatMarkers != markers ? flatMarkers : job.Allocate(SampleType.Int32);
    }

    /// <summary>Solves with a plane of costs for each offset. They must be zero outside the mask.</summary>
    public void OverPlanes(Offset[] offsets, PinnedImage[] planes)
    {
        ushort** starts = (ushort**)job.Allocate<nint>(Offset.Numbers);
        for (int index = 0; index < offsets.Length; index++) starts[offsets[index].Number] = (ushort*)planes[index].Start;
        SolveNarrow(new StoredCosts(starts, job.Size.Width));
    }

    public void OverRelief(PinnedImage relief)
    {
        switch (relief.Type)
        {
            case SampleType.Boolean or SampleType.Byte:
                OverBytes(new ByteReliefCosts(job, relief));
                break;
            case SampleType.UInt16:
                OverHeights(new ReliefCosts<ushort>(job, relief));
                break;
            case SampleType.Int16:
                OverHeights(new ReliefCosts<short>(job, relief));
                break;
            case SampleType.Int32:
                OverHeights(new ReliefCosts<int>(job, relief));
                break;
            default:
                OverHeights(new ReliefCosts<float>(job, relief));
                break;
        }
    }

    private void OverBytes(ByteReliefCosts costs)
    {
        if (inside == null) SolveNarrow(costs);
        else SolveNarrow(new MaskedCosts<ByteReliefCosts, ushort>(costs, inside));
    }

    private void OverHeights<THeight>(ReliefCosts<THeight> costs)
        where THeight : unmanaged, INumberBase<THeight>
    {
        if (inside == null) SolveWide(costs);
        else SolveWide(new MaskedCosts<ReliefCosts<THeight>, ulong>(costs, inside));
    }

    private LabelingResult<ushort> SolveNarrow<TCosts>(TCosts costs)
        where TCosts : struct, ICutCosts<ushort> => job.Neighborhood switch
        {
            Neighborhood.Four => Solve<NarrowFour<TCosts>, ushort>(new(markers, costs)),
            Neighborhood.Eight => Solve<NarrowEight<TCosts>, ushort>(new(markers, costs)),
            Neighborhood.Six => Solve<NarrowSix<TCosts>, ushort>(new(markers, costs)),
            Neighborhood.Eighteen => Solve<NarrowEighteen<TCosts>, ushort>(new(markers, costs)),
            _ => Solve<NarrowTwentySix<TCosts>, ushort>(new(markers, costs)),
        };

    private LabelingResult<ulong> SolveWide<TCosts>(TCosts costs)
        where TCosts : struct, ICutCosts<ulong> => job.Neighborhood switch
        {
            Neighborhood.Four => Solve<WideFour<TCosts>, ulong>(new(markers, costs)),
            Neighborhood.Eight => Solve<WideEight<TCosts>, ulong>(new(markers, costs)),
            Neighborhood.Six => Solve<WideSix<TCosts>, ulong>(new(markers, costs)),
            Neighborhood.Eighteen => Solve<WideEighteen<TCosts>, ulong>(new(markers, costs)),
            _ => Solve<WideTwentySix<TCosts>, ulong>(new(markers, costs)),
        };

    private LabelingResult<TCost> Solve<TFlood, TCost>(TFlood flood)
        where TFlood : struct, IFlood<TCost>
        where TCost : unmanaged
    {
        // Only threads need a workspace, and making large ones again and again triggers full garbage collections.
        using GridWorkspace? workspace = job.Options.Threads > 1 ? TFlood.CreateWorkspace(job.Size, job.Options.Threads) : null;
        LabelingResult<TCost> result = workspace is null
            ? flood.Solve(job.Size, flatLabels.Flat<int>(), job.Work.Listener, job.Work.Cancellation)
            : flood.Solve(workspace, flatLabels.Flat<int>(), job.Work.Listener, job.Work.Cancellation);
        if (flatLabels != labels) flatLabels.CopyTo<int>(labels);
        return result;
    }
}
