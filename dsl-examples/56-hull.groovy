// A hull in place of transfer functions: Upwell solves a spar itself, at two draughts.
// The coarse mesh and the few points keep this quick. For a real study, leave out fineness and diffraction.
include 'shared/example.groovy'

platform {
    deck rectangle(length: 50, width: 50)
    damping critical: [heave: 0.04, roll: 0.04, pitch: 0.04]   // for the drag that the solver leaves out
    diffraction points: [[25, 25], [-25, 25], [-25, -25], [25, -25], [16, 0], [0, 16], [-16, 0], [0, -16]]
}

// Heights are measured from still water. The keel is 70 m below the centre of gravity, and 200 m below the deck.
sweep(draught: [170, 180]) { d ->
    platform {
        hull columns(diameter: 30, draught: d, fineness: 0.25)
        mass cog: [0, 0, 70 - d], gyration: [65, 65, 12]
        airgap 200 - d
    }
    pot(threshold: 7)
}
