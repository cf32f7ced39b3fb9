// A semi-submersible from its main dimensions alone: how does the margin change with draught?
// EXAMPLE DATA: a synthetic wave record and a simplified hull. The first run solves three hulls, which takes a few
// minutes. For a quick look, on meshes that are too coarse to design to: --set fineness=0.4
parameters fineness: 1.0

site { hindcast '../norwegian-sea/norwegian-sea-synthetic.csv.gz'; depth 175 }
platform {
    bearing 247.5
    deck rectangle(length: 84, width: 82)
    damping critical: [heave: 0.04, roll: 0.04, pitch: 0.04]
    springs surge: 138e3, sway: 216e3, roll: 2.515e8, pitch: 2.515e8, yaw: 565e6
}

// Upwell measures heights from still water, so those that the drawings give from the keel change with the draught.
void ballastTo(draught) {
    // At 23 m the unit weighs 38,274 t, with its centre 24.13 m above the keel. Each further metre takes 627 t of
    // ballast, 4.75 m above the keel. The radii of gyration are taken to stay the same.
    def ballast = 627 * (draught - 23)
    def centreAboveKeel = (38_274 * 24.13 + ballast * 4.75) / (38_274 + ballast)
    platform {
        hull semiSubmersible(draught: draught, pontoonLength: 107.5, pontoonWidth: 14.25, pontoonHeight: 9.5,
                columnSpacing: [68, 67], columnWidth: 12.5, cornerRadius: 2, fineness: fineness)
        mass cog: [0, 0, centreAboveKeel - draught], gyration: [34.26, 33.76, 42]
        airgap 40.5 - draught
    }
}

ballastTo 23
analysis 'survival', scaledStorms()

sweep('draught', draught: [20, 23, 26]) { draught ->
    ballastTo draught
    scaledStorms()
}
