using MaxNorm.CompilerServices;

namespace MaxNorm.Blocks;

/// <summary>
/// A block and the cells around it that a step must know. Make a labeler for the data in <see cref="Box"/>, and pass the
/// window to
/// its <c>AnswerWindow</c>. Its members then get the window's own coordinates and indices, as in a grid of <see cref="Size"/>.
/// </summary>
public sealed class BlockWindow
{
    private readonly TileLabeler declaration;
    private Asking? ask;

    internal BlockWindow(TileLabeler declaration, GridBox box, bool needsCosts, Asking ask)
    {
        this.declaration = declaration;
        this.ask = ask;
        Box = box;
        NeedsCosts = needsCosts;
    }

    /// <summary>Does a step's work, given the pinned variable that holds the labeler.</summary>
    internal unsafe delegate void Asking(byte* labeler);

    /// <summary>Where it lies in the volume.</summary>
    public GridBox Box { get; }

    /// <summary>The size of <see cref="Box"/>.</summary>
    public GridSize Size => new(Box.Width, Box.Height, Box.Depth);

    /// <summary>
    /// False if only the seeds and the mask will be asked, so that data which only costs read need not be loaded.
    /// </summary>
    public bool NeedsCosts { get; }

    internal bool WasAnswered { get; private set; }

    internal unsafe void Answer(TileLabeler answering, ref byte labeler)
    {
        if (answering != declaration) throw new InvalidOperationException("The blocks were planned by another type of labeler.");

        Asking work = Interlocked.Exchange(ref ask, null)
            ?? throw new InvalidOperationException("A window is answered once, before the callback that was given it returns.");
        fixed (byte* pinned = &labeler) work(pinned);
        WasAnswered = true;
    }

    internal void Close() => ask = null;
}
