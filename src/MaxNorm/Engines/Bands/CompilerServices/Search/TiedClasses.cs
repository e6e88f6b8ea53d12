using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: union-find over the cells that equations have joined during the search. The witness has their parities.
/// Unlike a <see cref="Forest{TParity}"/> it keeps each class's size, so that the search can try to flip the smaller first.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct TiedClasses
{
    // For a root, how many others its class has. For the others, the complement of their parent.
    private readonly UncheckedSpan<int> links;

    /// <summary>Makes every cell a class of its own.</summary>
    /// <param name="cells">The solve's memory.</param>
    public TiedClasses(CellMemory cells)
    {
        links = cells.ClassLinks;
        SolveMemory.Clear(links.As<byte>(), (long)sizeof(int) * cells.Count, cells.Cancellation);
    }

    /// <summary>Whether the classes have been made.</summary>
    public bool Exist => links.Start is not null;

    /// <summary>Starts to load what <see cref="Join"/> reads first, if the classes exist.</summary>
    /// <param name="p">One cell.</param>
    /// <param name="q">The other.</param>
    [MethodImpl(Compile.Inline)]
    public void Prefetch(nint p, nint q)
    {
        if (!Exist) return;
        links.Prefetch(p);
        links.Prefetch(q);
    }

    /// <summary>Joins the classes of two cells.</summary>
    /// <param name="p">One cell.</param>
    /// <param name="q">The other.</param>
    /// <param name="sizeP">The size that p's class had.</param>
    /// <param name="sizeQ">The size that q's class had.</param>
    /// <returns>False if they were one already.</returns>
    [MethodImpl(Compile.Inline)]
    public bool Join(nint p, nint q, out int sizeP, out int sizeQ)
    {
        UncheckedSpan<int> links = this.links;
        int rootP = Find((int)p), rootQ = Find((int)q);
        (sizeP, sizeQ) = (links[rootP] + 1, links[rootQ] + 1);
        if (rootP == rootQ) return false;

        int larger = (int)Branchless.Select(Branchless.IsLess(sizeP, sizeQ), rootQ, rootP), smaller = rootP ^ rootQ ^ larger;
        links[larger] = sizeP + sizeQ - 1;
        links[smaller] = ~larger;
        return true;
    }

    /// <summary>Finds a cell's root, and halves the path to it.</summary>
    [MethodImpl(Compile.Inline)]
    private int Find(int cell)
    {
        UncheckedSpan<int> links = this.links;
        for (int link; (link = links[cell]) < 0;)
        {
            int above = links[~link];
            if (above >= 0) return ~link;
            links[cell] = above;
            cell = ~above;
        }

        return cell;
    }
}
