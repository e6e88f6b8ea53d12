using System.Diagnostics;

namespace MaxNorm.Samples.Scribble;

/// <summary>What an edit did.</summary>
/// <param name="Runs">The labels that changed, as <see cref="LabelMirror"/> gives them.</param>
/// <param name="Milliseconds">How long the solve took, or null if no marker was touched.</param>
/// <param name="Faintest">Where the outline is faintest.</param>
internal sealed record Update(List<int> Runs, double? Milliseconds, Cell? Faintest);

/// <summary>One tab's picture, strokes and labels. Any thread may call it, and gets an <see cref="ObjectDisposedException"/> once it is closed.</summary>
internal sealed class Painting : IDisposable
{
    private readonly Lock gate = new(), refitting = new();
    private readonly Strokes strokes;
    private readonly ColorLearner learner;
    private readonly LabelMirror mirror;
    private Solution solution;
    private long revision;
    private bool isClosed;

    public Painting(DeepPicture picture)
    {
        Picture = picture.ToPicture();
        (strokes, learner, mirror) = (new Strokes(picture.Size), new ColorLearner(Picture), new LabelMirror(picture.CellCount));

        // Solving now makes even the first stroke an edit.
        solution = new Solution(new Evidence(picture), strokes.Markers);
        solution.SolveAfresh(CancellationToken.None);
    }

    public Picture Picture { get; }

    /// <inheritdoc cref="Strokes.Edit" path="/summary"/>
    public Update Edit(int keep, Dab[] added) => Locked(() =>
    {
        GridBox changed = strokes.Edit(keep, added);
        revision++;
        long start = Stopwatch.GetTimestamp();
        Cell? faintest = solution.Follow(changed);
        double? milliseconds = changed.Height > 0 ? Stopwatch.GetElapsedTime(start).TotalMilliseconds : null;
        return new Update(mirror.CatchUp(solution.Labels), milliseconds, faintest);
    });

    /// <summary>
    /// Learns the strokes' colours, or forgets them. That changes every cost, so it solves afresh in a second workspace, and edits go on
    /// in the first. If there was one meanwhile, the result is dropped. Otherwise the next edit reports it.
    /// </summary>
    public void Refit(bool learnsColors, CancellationToken cancellation)
    {
        lock (refitting)
        {
            (Dab[] dabs, long fitted, Evidence old) = Locked(() => (strokes.Dabs.ToArray(), revision, solution.Evidence));
            Evidence evidence = old with { Weights = learnsColors ? learner.Learn(dabs, cancellation) : null };
            if (evidence == old)
                return;

            var spare = new Solution(evidence, strokes.Markers);
            try
            {
                spare.SolveAfresh(cancellation);
                lock (gate)
                {
                    if (revision == fitted && !isClosed)
                        (solution, spare) = (spare, solution);
                }
            }
            finally
            {
                spare.Dispose();
            }
        }
    }

    public byte[] CopyLabels() => Locked(() => solution.Labels.ToArray());

    public byte[] CopyMarkers() => Locked(() => strokes.Markers.ToArray());

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
            solution.Dispose();
        }
    }

    private T Locked<T>(Func<T> work)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isClosed, this);
            return work();
        }
    }
}
