using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Runs one solve of a partition. It grades the terms, merges whole clusters for as long as that pays, and takes the remaining
/// terms one by one. Threads share each <see cref="Phase"/> by strips, and the calling thread does all the rest.
/// </summary>
internal unsafe struct PartitionEngine(
    PartitionMemory* memory,
    Members members,
    HelperThreads? helpers,
    StopSignal stop,
    IProgress<double>? listener,
    UncheckedSpan<int> labels) : ISharedWork
{
    // The shares of a solve that are taken to be done after each step.
    private const double AfterGrading = 0.3;
    private const double AfterClusters = 0.6;
    private const double AfterMerging = 0.95;

    private const int TermsBetweenReports = 1024;

    private RisingProgress progress = new(listener);
    private Phase phase;
    private int grade;
    private ItemCounter strips;

    private enum Phase
    {
        Marking,
        Grading,
        Connecting,
        Contesting,
        SeekingBottleneck,

        /// <summary>Writes the caller's labels. It neither fails nor stops.</summary>
        Writing,
    }

    /// <summary>Solves, and writes the labels once nothing else can fail.</summary>
    /// <param name="seedMember">The name of the member that gives the seeds, for a message.</param>
    public Bottleneck Run(string? seedMember)
    {
        Share(Phase.Marking);
        int largestSeed = Numbering.StartParts(memory, seedMember, stop);
        memory->Scale = GradeScale.Sample(memory, members, stop);

        Findings found = Gather(Phase.Grading, default);
        (memory->AttractingPlanes, memory->RepellingPlanes) = (found.AttractingPlanes, found.RepellingPlanes);
        MergeClusters(hasSeeds: largestSeed > 0);
        found.Bottleneck.Offer(MergeInOrder());

        Bottleneck bottleneck = Gather(Phase.SeekingBottleneck, found).Bottleneck;
        if (!bottleneck.Exists) bottleneck = BottleneckSearch.FirstTerm(memory, stop);
        Numbering.NumberParts(memory, largestSeed, stop);

        stop.ThrowIfSet();
        progress.Finish();
        Share(Phase.Writing);
        return bottleneck;
    }

    public void Work(int worker)
    {
        WorkerScratch scratch = memory->ScratchOf(worker);
        while (strips.Take(out long index))
        {
            // Only the calling thread reports progress.
            if (worker == 0 && phase == Phase.Grading) progress.Report(AfterGrading * index / strips.Count);
            Strip strip = phase == Phase.Writing ? memory->Grid.StripAt(index) : StripUnlessStopped(index);
            switch (phase)
            {
                case Phase.Marking:
                    members.AskMarks(strip);
                    break;
                case Phase.Grading:
                    Grade(strip, scratch);
                    break;
                case Phase.Connecting:
                    memory->Clusters.Connect(memory, strip, grade);
                    break;
                case Phase.Contesting:
                    memory->Clusters.Contest(memory, strip, grade);
                    break;
                case Phase.SeekingBottleneck:
                    BottleneckSearch.OfferRepelling(memory, members, strip, scratch);
                    break;
                default:
                    Numbering.WriteLabels(memory, strip, labels);
                    break;
            }
        }
    }

    /// <summary>A contested cluster stays contested as it grows. So this stops once most cells are contested.</summary>
    private void MergeClusters(bool hasSeeds)
    {
        ref readonly Clusters clusters = ref memory->Clusters;
        int count = memory->Grid.Strips, contested = 0;
        for (int index = 0; index < count; index++) clusters.Start(memory, StripUnlessStopped(index));
        for (grade = GradeScale.Highest; grade > 0 && contested <= memory->Grid.Cells / 2; grade--)
        {
            Report(AfterGrading, AfterClusters, shareOfGrade: 0);
            Share(Phase.Connecting);
            for (int index = 0; index < count; index++) clusters.Flatten(memory, StripUnlessStopped(index), hasSeeds);
            Share(Phase.Contesting);
            contested = 0;
            for (int index = 0; index < count; index++) contested += clusters.Merge(memory, StripUnlessStopped(index));
        }
    }

    /// <returns>The first attracting term that is broken, if any is.</returns>
    private Bottleneck MergeInOrder()
    {
        memory->Rivals.Clear();
        for (int index = 0; index < memory->Grid.Strips; index++)
        {
            Strip strip = StripUnlessStopped(index);
            memory->Rings.Link(memory, strip);
            memory->WastedVisits.Clear(strip.Start, strip.Length);
        }

        var queue = new TermQueue(memory, members, stop);
        var merger = new Merger(memory, members, stop);
        for (grade = GradeScale.Highest; grade > 0;)
        {
            queue.Fill(grade);
            for (int start = 0; start < queue.Count; start += TermsBetweenReports)
            {
                Report(AfterClusters, AfterMerging, shareOfGrade: (double)start / queue.Count);
                stop.ThrowIfSet();
                merger.Take(queue.Entries, start, Math.Min(start + TermsBetweenReports, queue.Count));
            }

            if (queue.HasOverflowed) queue.Retire();
            else grade--;
        }

        return merger.FirstBroken;
    }

    private readonly void Grade(Strip strip, in WorkerScratch scratch)
    {
        if (members.KeyBytes == 1) Grader<byte>.Grade(memory, members, strip, scratch);
        else if (members.KeyBytes == 2) Grader<ushort>.Grade(memory, members, strip, scratch);
        else if (members.KeyBytes == 4) Grader<uint>.Grade(memory, members, strip, scratch);
        else Grader<ulong>.Grade(memory, members, strip, scratch);
    }

    /// <summary>Shares a phase in which each thread adds to what is known so far.</summary>
    private Findings Gather(Phase next, Findings known)
    {
        for (int worker = 0; worker < memory->Workers; worker++) memory->ScratchOf(worker).Findings = known;
        Share(next);
        for (int worker = 0; worker < memory->Workers; worker++) known.Add(memory->ScratchOf(worker).Findings);
        return known;
    }

    private void Share(Phase next)
    {
        phase = next;
        strips = new ItemCounter(memory->Grid.Strips);
        HelperThreads.Run(helpers, ref this, memory->Workers);
    }

    private readonly Strip StripUnlessStopped(long index)
    {
        stop.ThrowIfSet();
        return memory->Grid.StripAt(index);
    }

    /// <summary>Reports on a step that goes down through the grades.</summary>
    private void Report(double before, double after, double shareOfGrade) =>
        progress.Report(before + ((after - before) * (GradeScale.Highest - grade + shareOfGrade) / GradeScale.Highest));
}
